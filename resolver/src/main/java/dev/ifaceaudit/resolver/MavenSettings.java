package dev.ifaceaudit.resolver;

import dev.ifaceaudit.failure.InputException;
import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.context.Lookup;
import eu.maveniverse.maven.mima.context.MavenSystemHome;
import eu.maveniverse.maven.mima.context.MavenUserHome;
import eu.maveniverse.maven.mima.runtime.shared.PreBoot;
import eu.maveniverse.maven.mima.runtime.standalonestatic.MemoizingRepositorySystemSupplierLookup;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.maven.model.profile.ProfileSelector;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.SettingsBuilder;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.crypto.SettingsDecrypter;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.spi.connector.transport.TransporterFactory;
import org.eclipse.aether.spi.connector.transport.TransporterProvider;
import org.jspecify.annotations.Nullable;

/**
 * Starts MIMA with the user's settings, and reads them as Maven does where MIMA differs: it passes over {@code offline}
 * and the repositories' policies, uses proxies that are not active, and asks Central first.
 */
final class MavenSettings extends StandaloneStaticRuntime {
    private final UnaryOperator<TransporterProvider> transport;
    private Settings effective = new Settings();
    private List<Profile> activeProfiles = List.of();

    /** All downloads go through what {@code transport} makes of Maven's own. */
    MavenSettings(UnaryOperator<TransporterProvider> transport) {
        this.transport = transport;
    }

    Context start(MavenOptions options, Map<String, String> environment) {
        Path file = options.settings();
        for (Path named : Arrays.asList(file, options.globalSettings())) {
            if (named != null && !Files.isRegularFile(named)) {
                throw new InputException(named, "no such file of Maven settings");
            }
        }
        try {
            return create(ContextOverrides.create()
                    .withUserSettings(true)
                    .withUserSettingsXmlOverride(file)
                    .withGlobalSettingsXmlOverride(options.globalSettings())
                    .userProperties(options.userProperties())
                    .withActiveProfileIds(options.activeProfiles())
                    .withInactiveProfileIds(options.inactiveProfiles())
                    .withMavenSystemHomeOverride(mavenHome(environment))
                    .build());
        } catch (IllegalStateException e) {
            throw unusable(Objects.requireNonNullElse(e.getCause(), e), file);
        }
    }

    boolean isOffline() {
        return effective.isOffline();
    }

    /** All of them: which are active is decided for each POM of a project. */
    List<org.apache.maven.model.Profile> profiles() {
        return effective.getProfiles().stream()
                .map(MavenSettings::convertFromSettingsProfile)
                .toList();
    }

    List<String> activeProfileIds() {
        return effective.getActiveProfiles();
    }

    /** A later profile's come first, and Central last unless a profile redefines it. Mirrors are yet to be applied. */
    List<RemoteRepository> repositories() {
        Map<String, RemoteRepository> byId = new LinkedHashMap<>();
        for (int i = activeProfiles.size() - 1; i >= 0; i--) {
            for (Repository repository : activeProfiles.get(i).getRepositories()) {
                byId.putIfAbsent(
                        repository.getId(),
                        new RemoteRepository.Builder(repository.getId(), repository.getLayout(), repository.getUrl())
                                .setReleasePolicy(policy(repository.getReleases()))
                                .setSnapshotPolicy(policy(repository.getSnapshots()))
                                .build());
            }
        }
        byId.putIfAbsent(ContextOverrides.CENTRAL.getId(), ContextOverrides.CENTRAL);
        return List.copyOf(byId.values());
    }

    @Override
    protected Lookup createRepositorySystemLookup(PreBoot preBoot) {
        return new MemoizingRepositorySystemSupplierLookup() {
            @Override
            protected TransporterProvider getTransporterProvider(Map<String, TransporterFactory> factories) {
                return transport.apply(super.getTransporterProvider(factories));
            }
        };
    }

    /** The properties of the settings' profiles are for the project being built, and reach no dependency's POM. */
    @Override
    protected DefaultRepositorySystemSession newRepositorySession(
            ContextOverrides overrides,
            MavenUserHome user,
            RepositorySystem system,
            Settings settings,
            SettingsDecrypter decrypter) {
        return super.newRepositorySession(overrides, user, system, settings, decrypter)
                .setUserProperties(Map.of());
    }

    @Override
    protected Settings newEffectiveSettings(
            ContextOverrides overrides, MavenUserHome user, MavenSystemHome system, SettingsBuilder builder)
            throws SettingsBuildingException {
        Settings settings = super.newEffectiveSettings(overrides, user, system, builder);
        effective = settings;
        settings.getProxies().removeIf(proxy -> !proxy.isActive());
        return settings;
    }

    @Override
    protected List<Profile> activeProfilesByActivation(
            ContextOverrides overrides, Path folder, Settings settings, ProfileSelector selector) {
        activeProfiles = super.activeProfilesByActivation(overrides, folder, settings, selector);
        return activeProfiles;
    }

    private static RepositoryPolicy policy(org.apache.maven.settings.@Nullable RepositoryPolicy written) {
        return written == null
                ? new RepositoryPolicy()
                : new RepositoryPolicy(
                        written.isEnabled(),
                        Objects.requireNonNullElse(written.getUpdatePolicy(), RepositoryPolicy.UPDATE_POLICY_DAILY),
                        Objects.requireNonNullElse(written.getChecksumPolicy(), RepositoryPolicy.CHECKSUM_POLICY_WARN));
    }

    /** That of the mvn on the PATH: a company's mirror is often set in its conf/settings.xml. */
    private static @Nullable Path mavenHome(Map<String, String> environment) {
        if (System.getProperty("maven.home") != null || environment.containsKey("MAVEN_HOME")) {
            return null;
        }
        for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            try {
                Path mvn = Path.of(folder, "mvn");
                if (mvn.isAbsolute() && Files.isRegularFile(mvn)) {
                    return mvn.toRealPath().resolveSibling("..").normalize();
                }
            } catch (IOException | InvalidPathException unusableEntry) {
                // A shell passes over such an entry too.
            }
        }
        return null;
    }

    /** The XML parser quotes the text around a mistake, which may be a password. So only the place is passed on. */
    private static InputException unusable(Throwable cause, @Nullable Path file) {
        if (cause instanceof SettingsBuildingException invalid) {
            for (SettingsProblem problem : invalid.getProblems()) {
                if (problem.getSeverity() != SettingsProblem.Severity.WARNING) {
                    String place = problem.getLineNumber() > 0 ? ":" + problem.getLineNumber() : "";
                    String detail = problem.getException() == null ? ": " + problem.getMessage() : "";
                    String what = problem.getException() instanceof IOException && place.isEmpty()
                            ? "the Maven settings cannot be read, or are empty"
                            : "not valid as Maven settings";
                    return new InputException(problem.getSource() + place, what + detail);
                }
            }
        }
        return new InputException(
                file == null ? "settings.xml" : file,
                "not valid as Maven settings (" + cause.getClass().getSimpleName() + ")");
    }
}

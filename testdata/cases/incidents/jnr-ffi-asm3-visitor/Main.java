import jnr.ffi.LibraryLoader;
import jnr.ffi.Platform;

public class Main {
    public interface C {
        int abs(int value);
    }

    public static void main(String[] args) {
        String name = Platform.getNativePlatform().getStandardCLibraryName();
        System.out.println(LibraryLoader.create(C.class).load(name).abs(-1));
    }
}

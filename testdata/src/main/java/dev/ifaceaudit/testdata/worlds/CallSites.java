package dev.ifaceaudit.testdata.worlds;

/** Makes up a small library, and classes that each use it in one way that may once have been right. */
public final class CallSites {
    private static final int SITES = 8;

    private CallSites() {}

    public static World generate(long seed) {
        return generate(seed, Chain.ONE);
    }

    public static World generate(long seed, Chain chain) {
        World world = new World(seed, chain);
        Dice dice = new Dice(seed);
        Library library = new Library(world, dice);
        for (int i = 0; i < SITES; i++) {
            Site site = new Site(world, dice, library, "Site" + i, loaderOf(i, chain));
            switch (dice.between(0, 15)) {
                case 0, 1, 2 -> MemberUses.call(site);
                case 3, 4 -> MemberUses.field(site);
                case 5 -> MemberUses.construct(site);
                case 6, 7 -> MemberUses.superCall(site);
                case 8 -> MemberUses.ownMember(site);
                case 9, 10 -> TypeUses.any(site);
                case 11, 12 -> HandleUses.any(site);
                default -> ValueUses.any(site);
            }
        }
        return world;
    }

    /** Parents come first, and the last loader has the most. */
    private static int loaderOf(int site, Chain chain) {
        return Math.min(chain.size() - 1, (site + 1) / 2);
    }
}

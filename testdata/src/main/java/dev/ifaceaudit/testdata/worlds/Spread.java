package dev.ifaceaudit.testdata.worlds;

import java.util.List;

/** Deals types out to the loaders of a world, and gives other loaders copies, some of them of another version. */
final class Spread {
    private Spread() {}

    /** The type that descriptors mention gets copies most often, since constraints are about that one. */
    static void over(World world, Dice dice, List<Sketch> types, Sketch mentioned) {
        int last = world.chain().size() - 1;
        for (Sketch type : types) {
            // Mostly where it can see its supertypes.
            int least = types.subList(0, types.indexOf(type)).stream()
                    .filter(other -> type.supertypes().contains(other.name))
                    .mapToInt(other -> other.loader)
                    .max()
                    .orElse(0);
            type.loader = dice.percent(55) ? least : dice.between(dice.percent(90) ? least : 0, last);
        }
        for (Sketch type : types) {
            for (int loader = 0; loader <= last; loader++) {
                int chance = type == mentioned ? 85 : loader < type.loader ? 12 : 24;
                if (loader != type.loader && dice.percent(chance)) {
                    world.add(vary(type.copyFor(loader), dice));
                }
            }
        }
    }

    private static Sketch vary(Sketch copy, Dice dice) {
        if (dice.percent(35)) {
            copy.members.removeIf(member -> dice.percent(40));
            copy.interfaces.removeIf(name -> dice.percent(25));
        }
        return copy;
    }
}

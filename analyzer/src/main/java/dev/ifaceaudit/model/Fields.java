package dev.ifaceaudit.model;

import java.util.List;

/** The fields of a class. */
public final class Fields extends Members<FieldInfo> {
    private static final Fields NONE = new Fields(new FieldInfo[0]);

    private final FieldInfo[] declared;

    private Fields(FieldInfo[] declared) {
        super(keysOf(declared));
        this.declared = declared;
    }

    public static Fields of(List<FieldInfo> declared) {
        return declared.isEmpty() ? NONE : new Fields(declared.toArray(NONE.declared));
    }

    @Override
    public FieldInfo get(int index) {
        return declared[index];
    }

    private static MemberKey[] keysOf(FieldInfo[] fields) {
        MemberKey[] keys = new MemberKey[fields.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = fields[i].key();
        }
        return keys;
    }
}

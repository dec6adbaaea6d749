import { expect, test } from "vitest";
import { isSubclass, nmsModel, nmsRevisions, nmsRows, resolveMember, revisionOf } from "../../codegen/model/index.ts";

test.each([...nmsRevisions().keys()])(
  "%s has each member of the table, and the supertypes that it lacks",
  (revision) => {
    const model = nmsModel(revision);
    const rows = nmsRows().filter((row) => row.revision === revision);
    for (const { owner, name, descriptor, role } of rows.filter(({ memberKind }) => memberKind !== "-")) {
      expect(resolveMember(model, owner, name, descriptor)?.flags.has("static"), role).toBe(role.endsWith(".static"));
    }
    const ownerOf = (role: string) => rows.find((row) => row.role === role)!.owner;
    expect(isSubclass(model, ownerOf("player.connection"), ownerOf("player.openContainer"))).toBe(true);
    expect(isSubclass(model, ownerOf("borderPacket.new"), ownerOf("packet.type"))).toBe(true);
  },
);

test("a version after the last revision has none, and an unknown revision is refused with the choices", () => {
  expect(["1.19.1", "1.20.2"].map(revisionOf)).toEqual(["v1_19_R1", undefined]);
  expect(() => nmsModel("v1_8_R3")).toThrow(/no revision "v1_8_R3".*v1_16_R2/);
});

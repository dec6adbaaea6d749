import { ByteArrayInputStream, ByteArrayOutputStream } from "java:java.io";
import { Base64 } from "java:java.util";
import { ItemStack } from "java:org.bukkit.inventory";
import { BukkitObjectInputStream, BukkitObjectOutputStream } from "java:org.bukkit.util.io";
import { hasMember, JavaArray } from "java:realmc";

/** Paper's form is the game's own NBT, which the game upgrades itself. */
const HAS_NBT_FORM = hasMember(ItemStack, "serializeAsBytes") && hasMember(ItemStack, "deserializeBytes");

/** Items as `<form>:<data version>:<base64>`. These texts are stored, so every form must stay readable. */
export class ItemCodec {
  constructor(private readonly dataVersion: number) {}

  /** `undefined` for an item that would not come back the same. */
  encode(stack: ItemStack): string | undefined {
    const text = `${HAS_NBT_FORM ? "paper" : "bukkit"}:${this.dataVersion}:${Base64.getEncoder().encodeToString(bytesOf(stack))}`;
    return this.matches(text, stack) ? text : undefined;
  }

  /** `undefined` if this server cannot make it. */
  decode(text: string): ItemStack | undefined {
    const [form, dataVersion, data] = text.split(":");
    if (!(Number(dataVersion) <= this.dataVersion)) return undefined;
    try {
      const bytes = Base64.getDecoder().decode(data);
      if (form === "paper") return HAS_NBT_FORM ? ItemStack.deserializeBytes(bytes) : undefined;
      const stack = new BukkitObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
      return stack instanceof ItemStack ? stack : undefined;
    } catch {
      return undefined;
    }
  }

  matches(text: string, stack: ItemStack): boolean {
    return this.decode(text)?.equals(stack) === true;
  }
}

function bytesOf(stack: ItemStack): JavaArray<number> {
  if (HAS_NBT_FORM) return stack.serializeAsBytes();
  const bytes = new ByteArrayOutputStream();
  const output = new BukkitObjectOutputStream(bytes);
  output.writeObject(stack);
  output.close();
  return bytes.toByteArray();
}

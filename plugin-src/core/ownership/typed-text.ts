import { message } from "../messages/message.ts";
import { Refusal } from "../messages/refusal.ts";

/** A client reads `§` as a colour code even in plain text, and the others break a line or turn it round. */
const FORBIDDEN = /[§\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]/u;
const VISIBLE = /[^\s_\p{Cf}\p{M}\u115f\u1160\u2800\u3164\uffa0]/u;
const QUOTED = /^["“「]([^"“”「」]*)["”」]$/;

/** What a player meant by `typed`, without the quotes around it. `undefined` for nothing, which is typed as `""`. */
export function typedText(typed: string, longest: number): string | undefined {
  const text = (QUOTED.exec(typed.trim())?.[1] ?? typed).trim().replace(/\s+/g, " ");
  if (text === "") return undefined;
  if (FORBIDDEN.test(text)) throw new Refusal(message("profile.forbidden-character"));
  if (!VISIBLE.test(text)) throw new Refusal(message("profile.invisible"));
  const length = [...text].length;
  if (length > longest) throw new Refusal(message("profile.too-long", { length: `${length}`, limit: `${longest}` }));
  return text;
}

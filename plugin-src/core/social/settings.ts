import type { Fields } from "../config/fields.ts";
import type { Vocabulary } from "../config/settings.ts";
import { duration, type ValueType, wholeNumber } from "../config/value-types.ts";
import { message } from "../messages/message.ts";
import { DAY, MINUTE } from "../messages/time-span.ts";
import { plain } from "../spelling.ts";
import type { Weights } from "./ports.ts";

export interface SocialSettings {
  readonly timeZone: string;
  readonly dailyFlowers: number;
  readonly visitGap: number;
  readonly weights: Weights;
}

export const SERVER_ZONE = "server";

export function readSocialSettings(fields: Fields, { isTimeZone }: Vocabulary): SocialSettings {
  const zone: ValueType<string> = {
    expected: message("expected.time-zone"),
    words: [SERVER_ZONE],
    parse: (text) => {
      const name = text.normalize("NFKC").trim();
      return plain(name) === SERVER_ZONE ? SERVER_ZONE : isTimeZone(name) ? name : undefined;
    },
  };
  const weight = wholeNumber(0, 1000);
  return {
    timeZone: fields.value("social.time-zone", zone, SERVER_ZONE),
    dailyFlowers: fields.value("social.daily-flowers", wholeNumber(0, 1000), 3),
    visitGap: fields.value("social.visit-gap", duration(0, DAY), 10 * MINUTE),
    weights: {
      popularity: fields.value("social.popularity-weight", weight, 1),
      flower: fields.value("social.flower-weight", weight, 3),
    },
  };
}

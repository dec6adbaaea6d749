import { describeServer } from "./scenario.ts";
import { NEW_SERVERS } from "./servers.ts";

NEW_SERVERS.forEach(describeServer);

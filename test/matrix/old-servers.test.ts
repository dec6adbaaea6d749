import { describeServer } from "./scenario.ts";
import { OLD_SERVERS } from "./servers.ts";

OLD_SERVERS.forEach(describeServer);

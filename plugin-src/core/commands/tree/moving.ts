import { oneOf } from "../../config/value-types.ts";
import { DATABASE_TYPES } from "../../database/settings.ts";
import { lines, listOf, message } from "../../messages/message.ts";
import { Refusal } from "../../messages/refusal.ts";
import { timeSpan } from "../../messages/time-span.ts";
import type { RealmState } from "../../realm/realm-state.ts";
import { plain } from "../../spelling.ts";
import type { Call } from "../call.ts";
import type { Command, Parameter, Reply } from "../command.ts";
import { realmParameter, valueParameter } from "../parameters.ts";
import { askToConfirm } from "./confirm.ts";

const REALM: Parameter<RealmState> = { ...realmParameter(() => true), form: "word" };
const SOURCE = serverParameter();
const TARGET = serverParameter();
const DATABASE = valueParameter("argument.database", oneOf(DATABASE_TYPES));

export const MOVING_COMMANDS: readonly Command[] = [
  { name: "admin move", help: "help.admin-move", scope: "anyone", required: [REALM, TARGET], run: move },
  {
    name: "admin drain",
    help: "help.admin-drain",
    scope: "anyone",
    required: [SOURCE],
    optional: [TARGET],
    run: drain,
  },
  { name: "admin migrate", help: "help.admin-migrate", scope: "anyone", required: [DATABASE], run: migrate },
  { name: "admin import", help: "help.admin-import", scope: "anyone", run: previewImport },
];

function serverParameter(): Parameter<string> {
  const namesIn = ({ services }: Call): string[] => services.network.peers.servers.map(({ name }) => name);
  return {
    label: "argument.server",
    form: "word",
    read: async (typed, call) => {
      call.services.network.moves.requireNetwork();
      const names = namesIn(call);
      const name = names.includes(typed) ? typed : names.find((known) => plain(known) === plain(typed));
      if (name !== undefined) return name;
      throw new Refusal(message("network.unknown-server", { server: typed, servers: listOf(names) }));
    },
    offer: namesIn,
  };
}

async function move(call: Call): Reply {
  const { network, ports } = call.services;
  const target = await call.read(TARGET);
  const realm = await call.read(REALM);
  const source = (await ports.network.hosts.placementOf(realm.id))?.host ?? "";
  if (network.peers.isLive(source)) return network.moves.move(realm, source, target, "asked");

  network.moves.requirePair(source, target, "forced");
  const snapshot = await ports.network.handovers.snapshotOf(realm.id);
  const values = { realm: realm.title, source, target, time: timeSpan(network.peers.now - (snapshot?.madeAt ?? 0)) };
  const question = message(snapshot === undefined ? "move.force-without" : "move.force-question", values);
  return askToConfirm(call, question, () => network.moves.move(realm, source, target, "forced"));
}

async function drain(call: Call): Reply {
  const { moves, peers } = call.services.network;
  const source = await call.read(SOURCE);
  const target = (await call.readOptional(TARGET)) ?? "";
  const stage = peers.isLive(source) ? "asked" : "forced";
  moves.requirePair(source, target, stage);
  const question = message(stage === "asked" ? "move.drain-question" : "move.force-all-question", { source, target });
  return askToConfirm(call, question, () => moves.drain(source, target, stage));
}

async function migrate(call: Call): Reply {
  const { database } = call.services;
  const type = await call.read(DATABASE);
  database.requireMovable(type);
  return askToConfirm(call, message("migrate.question", { from: database.type, type }), () => database.moveTo(type));
}

async function previewImport(call: Call): Reply {
  const { importer } = call.services;
  const { report, question } = await importer.preview();
  return question === undefined ? report : lines([report, askToConfirm(call, question, () => importer.run())]);
}

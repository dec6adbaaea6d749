// What the server and the JDK run off the main thread, and what may be called there.
import { ancestry, isSubclass, type ClassModel, type JavaMethod } from "../../../model/index.ts";
import type { Expression } from "../../ir/nodes.ts";

type Table = readonly (readonly [className: RegExp, methods: RegExp])[];

const SERVER_PACKAGES = /^(org\/bukkit|org\/spigotmc|io\/papermc|com\/destroystokyo)\//;
const ASYNC_EVENT = /\/(Async\w+|ServerListPing)Event$/;
const ALL = /./;

const CLASSES_FOR_ANY_THREAD =
  /^org\/bukkit\/((generator|scheduler|configuration|block\/data|util\/noise)\/.*|util\/(Vector|BoundingBox|NumberConversions|StringUtil)|Color|NamespacedKey)$/;

/** Matched against the class that a call names and each of its supertypes. */
const ALLOWED_ON_ANY_THREAD: Table = [
  [/^java\/lang\/(Enum|Throwable)$/, ALL],
  [/^java\/lang\/Object$/, /^(equals|hashCode|toString|getClass)$/],
  [ASYNC_EVENT, ALL],
  [/^org\/bukkit\/Keyed$/, /^getKey$/],
  [
    /^org\/bukkit\/Location$/,
    /^(<init>|[gs]et(World|X|Y|Z|Yaw|Pitch)|getBlock[XYZ]|add|subtract|clone|distance\w*|toVector)$/,
  ],
  [/^org\/bukkit\/World$/, /^get(Name|UID|Seed|Environment|MinHeight|MaxHeight|SeaLevel)$/],
  [/^org\/bukkit\/(entity\/AnimalTamer|entity\/Entity|command\/CommandSender)$/, /^get(Name|UniqueId)$/],
  [
    /^org\/bukkit\/(Bukkit|Server)$/,
    /^(get(Scheduler|Logger|Version|BukkitVersion)|isPrimaryThread|create(Block|Chunk)Data)$/,
  ],
  [/^org\/bukkit\/plugin\/Plugin$/, /^(get(Name|Logger|Server|DataFolder|Description|Resource)|isEnabled)$/],
  [/^org\/bukkit\/plugin\/PluginDescriptionFile$/, /^get/],
];

const OVERRIDES_ON_ANY_THREAD: Table = [
  [/^org\/bukkit\/generator\/ChunkGenerator$/, /^(generate|shouldGenerate|getBaseHeight|isParallelCapable)/],
  [/^org\/bukkit\/generator\/BiomeProvider$/, ALL],
  [/^me\/clip\/placeholderapi\//, /^on(Placeholder)?Request$/],
];

const SERVER_SCHEDULERS = /^org\/bukkit\/scheduler\/Bukkit(Scheduler|Runnable)$/;
const JDK_THREADS: Table = [
  [/^java\/lang\/Thread$/, /^(<init>|start)$/],
  [/^java\/util\/concurrent\/Executor$/, /^(execute|submit|invoke|schedule)/],
  [/^java\/util\/concurrent\/CompletableFuture$/, /Async$/],
  [/^java\/util\/Timer$/, /^schedule/],
];

function isListed(table: Table, model: ClassModel, className: string, method: string): boolean {
  const names = ancestry(model, className).map(({ name }) => name);
  return table.some(([type, methods]) => methods.test(method) && names.some((name) => type.test(name)));
}

export function needsMainThread(model: ClassModel, { className, method }: Expression<"javaCall">): boolean {
  if (!SERVER_PACKAGES.test(className) && !SERVER_PACKAGES.test(method.owner)) return false;
  return !CLASSES_FOR_ANY_THREAD.test(className) && !isListed(ALLOWED_ON_ANY_THREAD, model, className, method.name);
}

export function isCalledOnAnyThread(model: ClassModel, { owner, name, descriptor }: JavaMethod): boolean {
  const isNewPopulator = name === "populate" && descriptor.includes("LimitedRegion");
  return isNewPopulator || isListed(OVERRIDES_ON_ANY_THREAD, model, owner, name);
}

export function isAsyncEvent(model: ClassModel, className: string): boolean {
  return ancestry(model, className).some(({ name }) => ASYNC_EVENT.test(name));
}

/** Where the tasks that a call is given run, if not within the call. */
export function threadOfTasks(
  model: ClassModel,
  { className, method }: Expression<"javaCall">,
): "main" | "scheduler" | "jdk" | undefined {
  if (isListed([[SERVER_SCHEDULERS, /^(run|schedule|call)./]], model, className, method.name))
    return /Async/.test(method.name) ? "scheduler" : "main";
  return isListed(JDK_THREADS, model, className, method.name) ? "jdk" : undefined;
}

/** Other Java objects are taken on trust. */
export function isThreadSafe(model: ClassModel, className: string): boolean {
  if (/^java\/util\/(concurrent\/|Vector$|Hashtable$|Properties$)/.test(className)) return true;
  const plain = [
    "java/util/Collection",
    "java/util/Map",
    "java/lang/StringBuilder",
    "org/bukkit/Location",
    "org/bukkit/util/Vector",
    "org/bukkit/configuration/ConfigurationSection",
  ];
  return !plain.some((name) => isSubclass(model, className, name));
}

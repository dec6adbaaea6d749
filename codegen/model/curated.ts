// What class files or tables do not say: nullable JDK results, `long`s that need all 64 bits, annotation defaults.

const QUEUE = "poll peek";
const DEQUE = `${QUEUE} pollFirst pollLast peekFirst peekLast`;
const MAP = "get put remove putIfAbsent replace computeIfPresent compute";
const NAVIGABLE_SET = "lower floor ceiling higher pollFirst pollLast comparator";
const NAVIGABLE_MAP = `${MAP} lowerEntry lowerKey floorEntry floorKey ceilingEntry ceilingKey higherEntry higherKey
  firstEntry lastEntry pollFirstEntry pollLastEntry comparator`;
const SQL_COLUMN = `getString getNString getBytes getObject getBigDecimal getDate getTime getTimestamp getBlob getClob
  getArray getURL getBinaryStream getAsciiStream getCharacterStream`;
const ANNOTATED = "getAnnotation getDeclaredAnnotation";

/** Classes, then their members. A name stands for all its overloads, unless the start of a descriptor follows it. */
const NULLABLE = index({
  "java/lang/Throwable": "getMessage getLocalizedMessage getCause",
  "java/lang/System": "getProperty(Ljava/lang/String;) getenv(Ljava setProperty clearProperty console",
  "java/lang/Class": `getResource getResourceAsStream getSuperclass getComponentType getEnumConstants getCanonicalName
    getDeclaringClass getEnclosingClass getPackage ${ANNOTATED}`,
  "java/lang/ClassLoader java/net/URLClassLoader": "getResource getResourceAsStream getParent",
  "java/lang/Package": "getImplementationVersion getImplementationTitle getSpecificationVersion",
  "java/lang/StackTraceElement": "getFileName",
  "java/lang/ref/Reference java/lang/ref/SoftReference java/lang/ref/PhantomReference": "get",
  "java/lang/ref/ReferenceQueue": "poll remove(J)",
  "java/lang/reflect/AnnotatedElement java/lang/reflect/AccessibleObject java/lang/reflect/Executable": ANNOTATED,
  "java/lang/reflect/Method java/lang/reflect/Field java/lang/reflect/Constructor": ANNOTATED,
  "java/lang/reflect/InvocationTargetException": "getCause",
  "java/io/File": "list listFiles getParent getParentFile",
  "java/io/BufferedReader java/io/LineNumberReader java/io/RandomAccessFile java/io/Console": "readLine",
  "java/io/DataInput java/io/DataInputStream": "readLine",
  "java/nio/file/Path": "getParent getRoot getFileName",
  "java/nio/file/Files": "probeContentType",
  "java/nio/file/FileSystemException": "getFile getOtherFile getReason",
  "java/nio/file/WatchService": "poll",
  "java/nio/channels/FileChannel java/nio/channels/AsynchronousFileChannel": "tryLock",
  "java/net/URI": "getScheme getAuthority getUserInfo getHost getPath getQuery getFragment",
  "java/net/URL": "getAuthority getUserInfo getQuery getRef",
  "java/net/InetSocketAddress": "getAddress",
  "java/net/URLConnection java/net/HttpURLConnection":
    "getHeaderField getHeaderFieldKey getContentType getContentEncoding getErrorStream getResponseMessage",
  "java/sql/ResultSet java/sql/CallableStatement": `${SQL_COLUMN} getWarnings`,
  "java/sql/Statement": "getResultSet getWarnings",
  "java/sql/Connection": "getCatalog getSchema getWarnings",
  "java/sql/SQLException": "getSQLState getNextException",
  "java/util/Map java/util/AbstractMap java/util/HashMap java/util/LinkedHashMap java/util/EnumMap": MAP,
  "java/util/WeakHashMap java/util/IdentityHashMap java/util/Hashtable java/util/Dictionary": MAP,
  "java/util/concurrent/ConcurrentMap java/util/concurrent/ConcurrentHashMap": MAP,
  "java/util/SortedMap java/util/NavigableMap java/util/TreeMap java/util/concurrent/ConcurrentSkipListMap":
    NAVIGABLE_MAP,
  "java/util/SortedSet java/util/NavigableSet java/util/TreeSet java/util/concurrent/ConcurrentSkipListSet":
    NAVIGABLE_SET,
  "java/util/Queue java/util/PriorityQueue java/util/concurrent/ConcurrentLinkedQueue": QUEUE,
  "java/util/concurrent/BlockingQueue java/util/concurrent/ArrayBlockingQueue java/util/concurrent/DelayQueue": QUEUE,
  "java/util/concurrent/LinkedBlockingQueue java/util/concurrent/PriorityBlockingQueue": QUEUE,
  "java/util/concurrent/SynchronousQueue java/util/concurrent/LinkedTransferQueue": QUEUE,
  "java/util/concurrent/CompletionService java/util/concurrent/ExecutorCompletionService": QUEUE,
  "java/util/Deque java/util/ArrayDeque java/util/LinkedList java/util/concurrent/ConcurrentLinkedDeque": DEQUE,
  "java/util/concurrent/BlockingDeque java/util/concurrent/LinkedBlockingDeque": DEQUE,
  "java/util/Properties": "getProperty(Ljava/lang/String;)",
  "java/util/regex/Matcher java/util/regex/MatchResult": "group(I) group(Ljava",
  "java/util/logging/Logger": "getLevel getParent getFilter",
  "java/util/logging/LogRecord": "getThrown getMessage getParameters",
  "java/util/zip/ZipFile java/util/jar/JarFile": "getEntry getJarEntry getManifest getComment",
  "java/util/zip/ZipInputStream java/util/jar/JarInputStream": "getNextEntry getNextJarEntry getManifest",
  "java/util/zip/ZipEntry": "getComment getExtra getLastModifiedTime getLastAccessTime getCreationTime",
  "java/util/jar/Attributes": "getValue",
});

const BIG_INTS = index({
  "java/lang/Long": `MAX_VALUE MIN_VALUE parseLong parseUnsignedLong reverse reverseBytes rotateLeft rotateRight
    highestOneBit lowestOneBit divideUnsigned remainderUnsigned`,
  "java/lang/Double": "doubleToLongBits doubleToRawLongBits",
  "java/math/BigInteger": "longValue longValueExact",
  "java/util/UUID": "getMostSignificantBits getLeastSignificantBits timestamp",
  "java/util/Random java/util/SplittableRandom java/util/concurrent/ThreadLocalRandom": "nextLong",
  "org/bukkit/WorldCreator": "seed",
  "org/bukkit/Chunk": "getChunkKey",
  "org/bukkit/block/Block": "getBlockKey",
  "org/bukkit/Location": "toBlockKey",
});

/** The typed arrays that a parameter of each Java array type takes. */
export const TYPED_ARRAYS: ReadonlyMap<string, readonly string[]> = new Map([
  ["[B", ["Int8Array", "Uint8Array"]],
  ["[S", ["Int16Array"]],
  ["[I", ["Int32Array"]],
  ["[F", ["Float32Array"]],
  ["[D", ["Float64Array"]],
]);

const ANNOTATION_DEFAULTS: Readonly<Record<string, string | boolean | undefined>> = {
  "org/bukkit/event/EventHandler.priority": "NORMAL",
  "org/bukkit/event/EventHandler.ignoreCancelled": false,
  "org/bukkit/Warning.value": false,
  "org/bukkit/Warning.reason": "",
  "org/bukkit/UndefinedNullability.value": "",
};

/** The default of a server annotation's element. An enum constant is given by its name. */
export function annotationDefault(owner: string, element: string): string | boolean | undefined {
  return ANNOTATION_DEFAULTS[`${owner}.${element}`];
}

export function isKnownNullable(owner: string, name: string, descriptor: string): boolean {
  const type = descriptor.slice(descriptor.indexOf(")") + 1);
  return type.length > 1 && lists(NULLABLE, owner, name, descriptor);
}

export function isBigInt(owner: string, name: string, descriptor: string): boolean {
  if (descriptor !== "J" && !descriptor.endsWith(")J")) return false;
  return /^get\w*Seed$/.test(name) || lists(BIG_INTS, owner, name, descriptor);
}

type MemberIndex = ReadonlyMap<string, readonly string[]>;

function index(groups: Readonly<Record<string, string>>): MemberIndex {
  return new Map(
    Object.entries(groups).flatMap(([owners, members]) =>
      owners.split(" ").map((owner) => [owner, members.split(/\s+/)] as const),
    ),
  );
}

function lists(members: MemberIndex, owner: string, name: string, descriptor: string): boolean {
  const matches = (entry: string): boolean =>
    entry.includes("(") ? (name + descriptor).startsWith(entry) : entry === name;
  return members.get(owner)?.some(matches) ?? false;
}

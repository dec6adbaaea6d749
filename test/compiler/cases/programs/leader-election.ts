type NodeId = number;
type Message =
  | { type: "requestVote"; term: number }
  | { type: "vote"; term: number; granted: boolean }
  | { type: "heartbeat"; term: number; log: readonly string[] };
type Envelope<M = Message> = M & { from: NodeId; to: NodeId };
type Role = { name: "follower"; leader?: NodeId } | { name: "candidate"; votes: Set<NodeId> } | { name: "leader" };
type Handlers = {
  [T in Message["type"] as `on${Capitalize<T>}`]: (m: Envelope<Extract<Message, { type: T }>>) => void;
};
const capitalize = <S extends string>(s: S) => (s.charAt(0).toUpperCase() + s.slice(1)) as Capitalize<S>;
class Network {
  private inFlight: Envelope[] = [];
  readonly nodes: Server[] = [];
  isolated = new Set<NodeId>();
  counts: Partial<Record<Message["type"], number>> = {};
  send(envelope: Envelope) {
    if (![envelope.from, envelope.to].some((id) => this.isolated.has(id)))
      this.inFlight.push(structuredClone(envelope));
  }
  tick(times = 1) {
    for (; times > 0; times -= 1) {
      for (const m of this.inFlight.splice(0)) {
        this.counts[m.type] = (this.counts[m.type] ?? 0) + 1;
        this.nodes[m.to].receive(m);
      }
      this.nodes.forEach((node) => node.tick());
    }
    console.log(this.nodes.join("  "));
  }
}
class Server implements Handlers {
  readonly id: NodeId;
  role: Role = { name: "follower" };
  log: string[] = [];
  private term = 0;
  private votedFor: NodeId | null = null;
  private quiet = 0;
  constructor(private readonly network: Network) {
    this.id = network.nodes.push(this) - 1;
  }
  private broadcast(message: Message) {
    this.network.nodes
      .filter((n) => n !== this)
      .forEach(({ id: to }) => this.network.send({ ...message, from: this.id, to }));
  }
  tick() {
    if (this.role.name === "leader") return this.broadcast({ type: "heartbeat", term: this.term, log: this.log });
    if (++this.quiet < 4 + 3 * this.id) return;
    this.quiet = 0;
    this.role = { name: "candidate", votes: new Set([(this.votedFor = this.id)]) };
    this.broadcast({ term: ++this.term, type: "requestVote" });
  }
  receive(m: Envelope) {
    if (m.term < this.term) return;
    if (m.term > this.term) [this.term, this.votedFor, this.role] = [m.term, null, { name: "follower" }];
    this[`on${capitalize(m.type)}`](m as never);
  }
  onRequestVote({ from, term }: Envelope) {
    this.quiet = 0;
    this.network.send({ type: "vote", term, granted: (this.votedFor ??= from) === from, from: this.id, to: from });
  }
  onVote(m: Envelope<{ granted: boolean }>) {
    if (this.role.name === "candidate" && m.granted && this.role.votes.add(m.from).size > this.network.nodes.length / 2)
      this.role = { name: "leader" };
  }
  onHeartbeat({ from: leader, log }: Envelope<{ log: readonly string[] }>) {
    this.quiet = 0;
    this.role = { name: "follower", leader };
    this.log = [...log];
  }
  toString() {
    return `${this.id}:${this.role.name}@${this.term}[${this.log}]`;
  }
}
const network = new Network();
const servers = [0, 1, 2].map(() => new Server(network));
network.tick(8);
servers[0].log.push("x=1");
network.tick(2);
network.isolated.add(0);
servers[0].log.push("lost");
network.tick(12);
network.isolated.clear();
network.tick(3);
console.log(
  network.counts,
  servers.map((s) => s.role),
);

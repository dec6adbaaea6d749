class Value {
  grad = 0;
  private backward: () => void = () => undefined;
  constructor(
    public data: number,
    private readonly inputs: Value[] = [],
  ) {}
  static wrap = (v: Value | number) => (v instanceof Value ? v : new Value(v));
  private derive(data: number, ...partials: Array<[Value, number]>): Value {
    const out = new Value(
      data,
      partials.map((p) => p[0]),
    );
    out.backward = function () {
      for (const [input, slope] of partials) input.grad += slope * out.grad;
    };
    return out;
  }
  add(other: Value | number) {
    other = Value.wrap(other);
    return this.derive(this.data + other.data, [this, 1], [other, 1]);
  }
  mul(other: Value | number) {
    const o = Value.wrap(other);
    return this.derive(this.data * o.data, [this, o.data], [o, this.data]);
  }
  tanh() {
    const t = Math.tanh(this.data);
    return this.derive(t, [this, 1 - t * t]);
  }
  sigmoid() {
    const s = 1 / (1 + Math.exp(-this.data));
    return this.derive(s, [this, s * (1 - s)]);
  }
  propagate() {
    const order: Value[] = [],
      seen = new WeakSet<Value>();
    const visit = (v: Value) => {
      if (!seen.has(v)) {
        seen.add(v);
        v.inputs.forEach(visit);
        order.push(v);
      }
    };
    visit(this);
    this.grad = 1;
    order.reverse().forEach((v) => v.backward());
  }
}
type Activation = { [K in keyof Value]: Value[K] extends () => Value ? K : never }[keyof Value];
const gaussian = ((state) => {
  const uniform = () => ((state = (state * 1664525 + 1013904223) % 2 ** 32) + 1) / 2 ** 32;
  let spare: number | null = null;
  return () => {
    if (spare !== null)
      try {
        return spare;
      } finally {
        spare = null;
      }
    const radius = Math.sqrt(-2 * Math.log(uniform())),
      angle = 2 * Math.PI * uniform();
    spare = radius * Math.sin(angle);
    return radius * Math.cos(angle);
  };
})(42);
interface Module {
  (inputs: (Value | number)[]): Value[];
  parameters: Value[];
}
function dense(inputs: number, outputs: number, activation: Activation): Module {
  const rows = Array.from({ length: outputs }, () => Array.from({ length: inputs + 1 }, () => new Value(gaussian())));
  const layer = (xs: (Value | number)[]) =>
    rows.map(([bias, ...weights]) => weights.reduce((sum, w, i) => sum.add(w.mul(xs[i])), bias)[activation]());
  layer.parameters = rows.flat();
  return layer;
}
function sequence(first: Module, ...others: Module[]): Module {
  function forward(xs: (Value | number)[]) {
    return others.reduce((ys, m) => m(ys), first(xs));
  }
  forward.parameters = [first, ...others].flatMap((m) => m.parameters);
  return forward;
}
const net = sequence(dense(2, 4, "tanh"), dense(4, 1, "sigmoid"));
const samples = [0, 1, 2, 3].map((n) => ({ x: [n >> 1, n & 1], y: (n >> 1) ^ (n & 1) }));
const velocity = new Float32Array(net.parameters.length);
for (let epoch = 0; epoch <= 200; epoch++) {
  const loss = samples
    .map(({ x, y }) => net(x)[0].add(-y))
    .map((e) => e.mul(e))
    .reduce((a, b) => a.add(b));
  loss.propagate();
  net.parameters.forEach((p, i) => {
    p.data += velocity[i] = 0.9 * velocity[i] - 0.2 * p.grad;
    p.grad = 0;
  });
  if (!(epoch % 50)) console.log("epoch %i loss %f", epoch, loss.data.toPrecision(6));
}
console.log(
  samples.map(({ x }) => `${x.join("^")}=${net(x)[0].data.toFixed(3)}`),
  net.parameters[0].data,
);

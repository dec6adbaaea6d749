interface Action<T extends string = string, P = unknown> {
  type: T;
  payload: P;
}
type Reducer<S> = (state: S | undefined, action: Action) => S;
type Thunk<S, R> = (dispatch: Dispatch<S>, getState: () => S) => R;
interface Dispatch<S> {
  (action: Action): Action;
  <R>(thunk: Thunk<S, R>): R;
}
type Middleware<S> = (getState: () => S) => (next: (a: Action) => Action) => (action: Action) => Action;
type Cases<S> = Record<string, (state: S, payload: never) => S | void>;
function createSlice<S, C extends Cases<S>>(name: string, initial: S, cases: C) {
  const actions = {} as { [K in keyof C]: (...payload: Parameters<C[K]> extends [S, infer P] ? [P] : []) => Action };
  for (const key of Object.keys(cases) as (keyof C & string)[])
    actions[key] = (...[payload]: unknown[]) => ({ type: `${name}/${key}`, payload });
  const reducer: Reducer<S> = (state = initial, { type, payload }) => {
    const [owner, key] = type.split("/");
    if (owner !== name) return state;
    const draft = structuredClone(state);
    return cases[key](draft, payload as never) ?? draft;
  };
  return { actions, reducer };
}
function combineReducers<S extends object>(reducers: { [K in keyof S]: Reducer<S[K]> }): Reducer<S> {
  return (state = {} as S, action) => {
    const next = { ...state };
    let changed = false;
    for (const key in reducers) changed = (next[key] = reducers[key](state[key], action)) !== state[key] || changed;
    return changed ? next : state;
  };
}
function createStore<S>(reducer: Reducer<S>, ...middleware: Middleware<S>[]) {
  let state = reducer(undefined, { type: "init", payload: null });
  let listeners: VoidFn[] = [];
  type VoidFn = () => void;
  const getState = () => state;
  const send = middleware.reduceRight(
    (next, m) => m(getState)(next),
    (action: Action) => {
      if (state !== (state = reducer(state, action))) for (const l of listeners) l();
      return action;
    },
  );
  const dispatch = ((a: Action | Thunk<S, unknown>) =>
    typeof a === "function" ? a(dispatch, getState) : send(a)) as Dispatch<S>;
  return {
    getState,
    dispatch,
    subscribe: (l: VoidFn) => (
      listeners.push(l),
      () => {
        listeners = listeners.filter((x) => x != l);
      }
    ),
  };
}
function createSelector<S, A extends unknown[], R>(
  inputs: { [I in keyof A]: (state: S) => A[I] },
  combine: (...args: A) => R,
) {
  let last: { args: A; result: R } | null = null;
  return (state: S): R => {
    const args = inputs.map((f) => f(state)) as A;
    if (!last?.args.every((a, i) => a === args[i])) last = { args, result: combine(...args) };
    return last!.result;
  };
}
interface Todo {
  id: number;
  title: string;
  doneAt?: Date;
}
const todos = createSlice("todos", [] as Todo[], {
  add(list, title: string) {
    list.push({ id: list.length + 1, title });
  },
  toggle(list, id: number) {
    const todo = list.find((t) => t.id === id)!;
    if (todo.doneAt) delete todo.doneAt;
    else todo.doneAt = new Date(86_400_000 * id);
  },
  sweep: (list) => list.filter((t) => !("doneAt" in t)),
});
const filter = createSlice("filter", "", { set: (_, text: string) => text.toLowerCase() });
const root = combineReducers({ todos: todos.reducer, filter: filter.reducer });
type State = ReturnType<typeof root>;
const store = createStore<State>(root, () => (next) => (action) => (console.log("→", action), next(action)));
const visible = createSelector<State, [Todo[], string], Todo[]>(
  [(s: State) => s.todos, (s: State) => s.filter],
  (list: Todo[], text: string) => list.filter((t) => t.title.includes(text)),
);
const stop = store.subscribe(() => console.log(visible(store.getState())));
store
  .dispatch(async (dispatch, getState) => {
    for (const title of await Promise.resolve(["wash", "cook", "shop"])) dispatch(todos.actions.add(title));
    [2, 3, 3].map((id) => todos.actions.toggle(id)).forEach((a) => dispatch(a));
    dispatch(filter.actions.set("SH"));
    dispatch({ type: "other/none", payload: 0 });
    stop();
    dispatch(todos.actions.sweep());
    return getState();
  })
  .then((state) => console.log(state, visible(state) === visible(state)));

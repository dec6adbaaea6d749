/** A server with no network asks nothing of these. test/network has the real stores behind them. */
export class FakeNetwork {
  readonly dataVersion = 3465;
  tps = () => 20;
}

export class FakeDatabase {
  connect = async () => {};
  currentFault = () => undefined;
  realmsLeftInSqlite = async () => 0;
}

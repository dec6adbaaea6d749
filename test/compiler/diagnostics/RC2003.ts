const logged = (method: () => void, _context: unknown) => method;

export class Service {
  @logged // error RC2003
  start(): void {}
}

/** A failure that the user can put right. It is shown without a stack trace. */
export class UserError extends Error {
  override readonly name = "UserError";
}

/** By name, because each command is a bundle with its own copy of the class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && error.name === "UserError";
}

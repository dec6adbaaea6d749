/**
 * The server's internals under neutral names, which no plugin ever sees. The generator moves and renames them for one
 * revision by internals.txt. They spread over several packages then, so whatever they share is public.
 */
package dev.charmingrealm.sandbox.internals;

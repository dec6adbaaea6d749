/** A server on which no old plugin ever ran. */
export const NOTHING_TO_IMPORT = {
  old: { folders: async () => [], userCache: async () => "", worldsAmong: async () => [] },
  store: { importedKeys: async () => [], unreadGifts: async () => [] },
};

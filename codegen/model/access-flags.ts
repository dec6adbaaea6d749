/** The access flags of the class-file format. */
export const Access = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  super: 0x20,
  bridge: 0x40,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;

export const CLASS_FILE_MAGIC = 0xcafebabe;

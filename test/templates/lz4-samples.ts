/**
 * By data version: a compound with the string `Text` ("stone,dirt;" 93 times) and `DataVersion`, as lz4-java 1.8.0
 * writes it in blocks of 1024 bytes. The first block is packed and the second is raw.
 */
export const LZ4_CHUNKS = {
  2586: Buffer.from(
    "TFo0QmxvY2sgJQAAAAAEAAAu7r4B/wgKAAAIAARUZXh0A/9zdG9uZSxkaXJ0OwsA////1FBkaXJ0O0xaNEJsb2NrEB4AAAAeAAAARWnZDHN0b25lLGRpcnQ7AwALRGF0YVZlcnNpb24AAAoaAExaNEJsb2NrEAAAAAAAAAAAAAAAAA==",
    "base64",
  ),
  3837: Buffer.from(
    "TFo0QmxvY2sgJQAAAAAEAAAu7r4B/wgKAAAIAARUZXh0A/9zdG9uZSxkaXJ0OwsA////1FBkaXJ0O0xaNEJsb2NrEB4AAAAeAAAAL6ewAXN0b25lLGRpcnQ7AwALRGF0YVZlcnNpb24AAA79AExaNEJsb2NrEAAAAAAAAAAAAAAAAA==",
    "base64",
  ),
};

export interface GiftsPorts {}

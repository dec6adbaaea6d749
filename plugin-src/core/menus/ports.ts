export interface MenusPorts {}

export interface BorderPorts {}

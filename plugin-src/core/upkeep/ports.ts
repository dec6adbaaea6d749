export interface UpkeepPorts {}

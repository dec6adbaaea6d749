export interface DisplayPorts {}

export interface OwnershipPorts {}

export interface SocialPorts {}

export interface RulesPorts {}

export interface PresetsPorts {}

export { presetPermission } from "../presets/preset.ts";

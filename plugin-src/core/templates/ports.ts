export interface TemplatesPorts {}

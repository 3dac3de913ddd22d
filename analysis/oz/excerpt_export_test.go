package oz

var TranslationAt, ExcerptAt = (*Program).translationAt, (*Program).excerptAt

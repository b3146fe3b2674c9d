//! Syntax colours as TextMate's rules, which VS Code and bat both read.

use serde_json::{Map, Value, json};

use super::editor_style::{Colors, Font, PLAIN, Role::*, Style, ink};

/// The longest selector that matches wins, whatever its place here.
#[rustfmt::skip]
const RULES: &[(&str, Style)] = &[
    ("comment, punctuation.definition.comment", ink(Comment).italic()),
    ("string, punctuation.definition.string", ink(StringLiteral)),
    ("string.regexp, constant.character.escape, constant.other.placeholder", ink(Property)),
    ("constant, support.constant, variable.other.constant, variable.other.enummember, entity.name.constant", ink(Number)),
    ("keyword.other.unit", ink(Number)),
    ("keyword, storage, variable.language, punctuation.definition.keyword", ink(Keyword)),
    ("keyword.operator.word, keyword.operator.new, keyword.operator.expression, keyword.operator.logical.python", ink(Keyword)),
    ("punctuation.definition.template-expression, punctuation.section.embedded, punctuation.section.interpolation", ink(Keyword)),
    ("punctuation, keyword.operator, meta.brace", ink(Punctuation)),
    ("entity.name.function, support.function, support.macro, variable.function, meta.function-call.generic", ink(Function)),
    ("entity.name, entity.other.inherited-class, support.type, support.class", ink(Type)),
    ("entity.other.attribute-name, variable.annotation, punctuation.definition.annotation, punctuation.decorator", ink(Type)),
    ("variable, meta.embedded, meta.template.expression, meta.interpolation", ink(Text)),
    ("variable.other.member, variable.other.property, variable.other.object.property, meta.object-literal.key", ink(Property)),
    ("entity.name.tag, entity.name.label, support.type.property-name, punctuation.support.type.property-name", ink(Property)),
    ("meta.mapping.key string, meta.structure.dictionary.key string", ink(Property)),
    ("markup.heading, entity.name.section, punctuation.definition.heading", ink(Function).bold()),
    ("markup.bold", PLAIN.bold()),
    ("markup.italic", PLAIN.italic()),
    ("markup.underline", PLAIN.underlined()),
    ("markup.strikethrough", PLAIN.struck()),
    ("markup.underline.link", ink(Link).underlined()),
    ("string.other.link", ink(Property)),
    ("markup.raw, markup.inline.raw", ink(StringLiteral)),
    ("markup.quote", ink(SecondaryText).italic()),
    ("punctuation.definition.list, punctuation.definition.list_item", ink(Keyword)),
    ("markup.inserted, punctuation.definition.inserted", ink(Success)),
    ("markup.deleted, punctuation.definition.deleted", ink(Error)),
    ("markup.changed, punctuation.definition.changed", ink(Info)),
    ("meta.diff.header", ink(Function).bold()),
    ("meta.diff.range, punctuation.definition.range.diff", ink(Keyword)),
    ("invalid, message.error", ink(Error)),
    ("invalid.deprecated", ink(Warning)),
];

/// `fonts` names those that the program knows. A rule that asks for another is left out.
pub(super) fn rules(colors: &Colors<'_>, fonts: &[(Font, &str)]) -> Vec<Value> {
    let mut rules = Vec::new();
    for (scope, style) in RULES {
        let mut settings = Map::new();
        if let Some(role) = style.foreground {
            settings.insert("foreground".into(), json!(colors.get(role).to_string()));
        }
        if style.font != Font::Regular {
            let Some((_, name)) = fonts.iter().find(|(font, _)| *font == style.font) else { continue };
            settings.insert("fontStyle".into(), json!(name));
        }
        rules.push(json!({ "scope": scope, "settings": settings }));
    }
    rules
}

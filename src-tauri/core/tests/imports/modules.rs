//! Parses a crate into its modules, and finds the module that defines what a path names.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::{Path, PathBuf},
};

use proc_macro2::{TokenStream, TokenTree};
use syn::{Attribute, Expr, ExprLit, ItemMod, Lit, Meta, Token, UseTree, punctuated::Punctuated, visit::Visit};

/// The segments of a path. Those of a module start below the crate's root.
pub type Segments = Vec<String>;

/// Stops a lookup that goes round, as through two globs of each other.
const LONGEST_CHAIN: usize = 8;

#[derive(Default)]
struct Module {
    /// Each name that a `use` brings in, with its path.
    imports: Vec<(String, Segments)>,
    globs: Vec<Segments>,
    /// The paths in its code.
    mentions: BTreeSet<Segments>,
    /// The names of its own items.
    items: BTreeSet<String>,
    children: Vec<ItemMod>,
}

pub struct Crate(BTreeMap<Segments, Module>);

impl Crate {
    /// Reads the code of every platform, and leaves out that of tests.
    pub fn read(root: &Path) -> Crate {
        let mut modules = Crate(BTreeMap::new());
        modules.add_file(Vec::new(), root, root.parent().unwrap());
        modules
    }

    pub fn modules(&self) -> impl Iterator<Item = &Segments> {
        self.0.keys()
    }

    /// Each module that uses another, with that other.
    pub fn dependencies(&self) -> BTreeSet<(Segments, Segments)> {
        let mut found = BTreeSet::new();
        for (name, module) in &self.0 {
            let imported = module.imports.iter().map(|(_, path)| path);
            for path in imported.chain(&module.globs).chain(&module.mentions) {
                for target in self.resolve(name, path, 0) {
                    found.insert((name.clone(), target));
                }
            }
        }
        found
    }

    /// The module that defines `path`: none for another crate's item, and several where platforms differ.
    fn resolve(&self, from: &[String], path: &[String], depth: usize) -> Vec<Segments> {
        let Some((first, rest)) = path.split_first() else { return vec![from.to_vec()] };
        match first.as_str() {
            _ if depth > LONGEST_CHAIN => return Vec::new(),
            "crate" => return self.resolve(&[], rest, depth),
            "self" => return self.resolve(from, rest, depth),
            "super" => return self.resolve(&from[..from.len() - 1], rest, depth),
            _ => {}
        }
        let child = [from, std::slice::from_ref(first)].concat();
        if self.0.contains_key(&child) {
            let inside = self.resolve(&child, rest, depth);
            // An item that a macro defines is not known by name.
            return if inside.is_empty() { vec![child] } else { inside };
        }
        let module = &self.0[from];
        if module.items.contains(first) {
            return vec![from.to_vec()];
        }
        let mut found = Vec::new();
        for (name, source) in &module.imports {
            if name == first {
                found.extend(self.resolve(from, &[source, rest].concat(), depth + 1));
            }
        }
        if !found.is_empty() {
            return found;
        }
        for glob in &module.globs {
            // The glob's own first segment does not come from the glob.
            if glob.first() != Some(first) {
                found.extend(self.resolve(from, &[glob, path].concat(), depth + 1));
            }
        }
        found
    }

    fn add_file(&mut self, name: Segments, file: &Path, folder: &Path) {
        let text = fs::read_to_string(file).unwrap_or_else(|error| panic!("{file:?}: {error}"));
        self.add(name, &syn::parse_file(&text).unwrap().items, file, folder);
    }

    fn add(&mut self, name: Segments, items: &[syn::Item], file: &Path, folder: &Path) {
        let module = self.0.entry(name.clone()).or_default();
        for item in items {
            module.visit_item(item);
        }
        for child in std::mem::take(&mut module.children) {
            let word = child.ident.to_string();
            let child_folder = folder.join(&word);
            let child_name = [name.clone(), vec![word]].concat();
            let named: Vec<PathBuf> = child.attrs.iter().flat_map(|attribute| named_files(&attribute.meta)).collect();
            if let Some((_, items)) = &child.content {
                self.add(child_name, items, file, &child_folder);
            } else if !named.is_empty() {
                for path in named {
                    let child_file = file.with_file_name(path);
                    self.add_file(child_name.clone(), &child_file, child_file.parent().unwrap());
                }
            } else if child_folder.join("mod.rs").exists() {
                self.add_file(child_name, &child_folder.join("mod.rs"), &child_folder);
            } else {
                self.add_file(child_name, &child_folder.with_extension("rs"), &child_folder);
            }
        }
    }
}

/// The files that `#[path = "…"]` names, also inside `cfg_attr`, where each platform can have its own.
fn named_files(meta: &Meta) -> Vec<PathBuf> {
    match meta {
        Meta::NameValue(pair) if pair.path.is_ident("path") => match &pair.value {
            Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) => vec![text.value().into()],
            _ => Vec::new(),
        },
        Meta::List(list) if list.path.is_ident("cfg_attr") => {
            let arguments = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).unwrap();
            arguments.iter().skip(1).flat_map(named_files).collect()
        }
        _ => Vec::new(),
    }
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    attributes.iter().any(|attribute| match &attribute.meta {
        Meta::List(list) => list.path.is_ident("cfg") && list.tokens.to_string() == "test",
        _ => false,
    })
}

impl Module {
    fn add_use(&mut self, mut path: Segments, tree: &UseTree) {
        match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                self.add_use(path, &step.tree);
            }
            UseTree::Group(group) => {
                for item in &group.items {
                    self.add_use(path.clone(), item);
                }
            }
            UseTree::Name(leaf) => {
                if leaf.ident != "self" {
                    path.push(leaf.ident.to_string());
                }
                self.imports.push((path.last().unwrap().clone(), path));
            }
            UseTree::Rename(leaf) => {
                path.push(leaf.ident.to_string());
                self.imports.push((leaf.rename.to_string(), path));
            }
            UseTree::Glob(_) => self.globs.push(path),
        }
    }

    fn add_mention(&mut self, path: Segments) {
        // One word in lower case is most likely a local variable.
        if path.len() > 1 || path.first().is_some_and(|word| word.starts_with(char::is_uppercase)) {
            self.mentions.insert(path);
        }
    }

    /// A macro's arguments have no syntax tree, so their paths are read from the tokens.
    fn add_tokens(&mut self, tokens: TokenStream) {
        let mut path = Vec::new();
        let mut colons = 0;
        for token in tokens {
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':') {
                colons += 1;
                continue;
            }
            if colons != 2 {
                self.add_mention(std::mem::take(&mut path));
            }
            colons = 0;
            match token {
                TokenTree::Ident(word) => path.push(word.to_string()),
                TokenTree::Group(group) => self.add_tokens(group.stream()),
                _ => {}
            }
        }
        self.add_mention(path);
    }
}

impl Visit<'_> for Module {
    fn visit_item(&mut self, item: &syn::Item) {
        let (attributes, name) = match item {
            syn::Item::Const(item) => (&item.attrs, Some(&item.ident)),
            syn::Item::Enum(item) => (&item.attrs, Some(&item.ident)),
            syn::Item::Fn(item) => (&item.attrs, Some(&item.sig.ident)),
            syn::Item::Static(item) => (&item.attrs, Some(&item.ident)),
            syn::Item::Struct(item) => (&item.attrs, Some(&item.ident)),
            syn::Item::Trait(item) => (&item.attrs, Some(&item.ident)),
            syn::Item::Type(item) => (&item.attrs, Some(&item.ident)),
            syn::Item::Macro(item) => (&item.attrs, item.ident.as_ref()),
            syn::Item::Impl(item) => (&item.attrs, None),
            syn::Item::Mod(item) => (&item.attrs, None),
            syn::Item::Use(item) => (&item.attrs, None),
            _ => return syn::visit::visit_item(self, item),
        };
        if is_for_tests(attributes) {
            return;
        }
        if let Some(name) = name {
            self.items.insert(name.to_string());
        }
        syn::visit::visit_item(self, item);
    }

    fn visit_item_mod(&mut self, item: &ItemMod) {
        self.children.push(item.clone());
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if item.leading_colon.is_none() {
            self.add_use(Vec::new(), &item.tree);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.leading_colon.is_none() {
            self.add_mention(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.add_tokens(call.tokens.clone());
    }
}

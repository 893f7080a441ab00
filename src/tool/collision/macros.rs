//! Reads the inside of macros as ordinary code, as far as it goes.

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::{Block, Expr, Stmt};

/// The arguments of a call such as `vec![a; b]`, split at commas and semicolons.
pub fn arguments(tokens: &TokenStream) -> Option<Vec<Expr>> {
    let parser = |input: syn::parse::ParseStream| {
        let mut arguments = Vec::new();
        while !input.is_empty() {
            arguments.push(input.parse()?);
            if !input.is_empty() {
                input.parse::<proc_macro2::Punct>()?;
            }
        }
        Ok(arguments)
    };
    parser.parse2(tokens.clone()).ok()
}

/// The body of a call such as `thread_local! { .. }`, or of a rule.
pub fn statements(tokens: &TokenStream) -> Vec<Stmt> {
    let code = without_dollars(tokens.clone());
    Block::parse_within.parse2(code).unwrap_or_default()
}

/// Each rule of a `macro_rules!`, as if it were a function: parameters and body.
pub fn rules(tokens: &TokenStream) -> Vec<(Vec<Ident>, Vec<Stmt>)> {
    let groups = tokens.clone().into_iter().filter_map(|token| match token {
        TokenTree::Group(group) => Some(group.stream()),
        _ => None,
    });
    let groups: Vec<_> = groups.collect();
    let rule = |halves: &[TokenStream]| {
        let matcher: Vec<_> = halves[0].clone().into_iter().collect();
        let parameters = matcher.windows(2).filter_map(|pair| match pair {
            [dollar, TokenTree::Ident(name)] if is_dollar(dollar) => Some(name.clone()),
            _ => None,
        });
        (parameters.collect(), statements(&halves[1]))
    };
    groups.chunks_exact(2).map(rule).collect()
}

/// Turns `$name` into `name`, and `$( .. )*` into one round of its contents.
fn without_dollars(tokens: TokenStream) -> TokenStream {
    let mut plain = TokenStream::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        match (token, tokens.peek()) {
            (dollar, Some(TokenTree::Group(repeated))) if is_dollar(&dollar) => {
                plain.extend(without_dollars(repeated.stream()));
                tokens.find(
                    |token| matches!(token, TokenTree::Punct(p) if "*+?".contains(p.as_char())),
                );
            }
            (dollar, _) if is_dollar(&dollar) => {}
            (TokenTree::Group(group), _) => {
                let inside = without_dollars(group.stream());
                plain.extend([TokenTree::from(proc_macro2::Group::new(
                    group.delimiter(),
                    inside,
                ))]);
            }
            (token, _) => plain.extend([token]),
        }
    }
    plain
}

fn is_dollar(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == '$')
}

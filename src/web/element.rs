//! The page as a tree. The script builds it node by node, so no text is ever read as markup.

use std::borrow::Cow;

use serde::{Serialize, Serializer, ser::SerializeMap};

use super::input::Command;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Node {
    Text(String),
    Element(Element),
}

pub struct Element {
    pub tag: &'static str,
    pub attributes: Attributes,
    pub children: Vec<Node>,
    /// What a click on it does, or sending it if it is a form.
    pub command: Option<Command>,
}

pub struct Attributes(Vec<(&'static str, Cow<'static, str>)>);

pub fn element(tag: &'static str) -> Element {
    Element { tag, attributes: Attributes(Vec::new()), children: Vec::new(), command: None }
}

pub fn div(class: &'static str) -> Element {
    element("div").class(class)
}

pub fn span(class: impl Into<Cow<'static, str>>, text: impl Into<String>) -> Element {
    element("span").class(class).text(text)
}

pub fn button(command: impl Into<Command>) -> Element {
    element("button").set("type", "button").does(command)
}

impl Element {
    pub fn set(mut self, name: &'static str, value: impl Into<Cow<'static, str>>) -> Self {
        self.attributes.0.push((name, value.into()));
        self
    }

    pub fn set_if(self, is_so: bool, name: &'static str, value: &'static str) -> Self {
        if is_so { self.set(name, value) } else { self }
    }

    /// For ARIA's states, which are spelled out.
    pub fn state(self, name: &'static str, is_so: bool) -> Self {
        self.set(name, if is_so { "true" } else { "false" })
    }

    pub fn id(self, id: impl Into<Cow<'static, str>>) -> Self {
        self.set("id", id)
    }

    /// What a screen reader calls it.
    pub fn named(self, name: impl Into<Cow<'static, str>>) -> Self {
        self.set("aria-label", name)
    }

    /// Adds to the classes that it has.
    pub fn class(mut self, class: impl Into<Cow<'static, str>>) -> Self {
        let class = class.into();
        match self.attributes.0.iter_mut().find(|(name, _)| *name == "class") {
            _ if class.is_empty() => {}
            Some((_, classes)) => *classes = format!("{classes} {class}").into(),
            None => self.attributes.0.push(("class", class)),
        }
        self
    }

    /// A browser that translates the page must leave this as it is.
    pub fn verbatim(self) -> Self {
        self.set("translate", "no")
    }

    pub fn class_if(self, is_so: bool, class: &'static str) -> Self {
        if is_so { self.class(class) } else { self }
    }

    pub fn does(self, command: impl Into<Command>) -> Self {
        let marked = if self.command.is_none() { self.set("data-does", "") } else { self };
        Self { command: Some(command.into()), ..marked }
    }

    pub fn text(self, text: impl Into<String>) -> Self {
        self.child(Node::Text(text.into()))
    }

    pub fn child(mut self, child: impl Into<Node>) -> Self {
        self.children.push(child.into());
        self
    }

    /// An `Option` adds one or none.
    pub fn children(mut self, children: impl IntoIterator<Item = impl Into<Node>>) -> Self {
        self.children.extend(children.into_iter().map(Into::into));
        self
    }

    /// Lists the commands in this tree, in the order in which the script counts their elements.
    pub fn list_commands(&self, commands: &mut Vec<Command>) {
        commands.extend(self.command);
        for child in &self.children {
            if let Node::Element(child) = child {
                child.list_commands(commands);
            }
        }
    }

    #[cfg(test)]
    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.0.iter().find(|(own, _)| *own == name).map(|(_, value)| &**value)
    }
}

impl From<Element> for Node {
    fn from(element: Element) -> Self {
        Self::Element(element)
    }
}

/// As `[tag, attributes, children]`.
impl Serialize for Element {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (self.tag, &self.attributes, &self.children).serialize(serializer)
    }
}

impl Serialize for Attributes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        self.0.iter().try_for_each(|(name, value)| map.serialize_entry(name, value))?;
        map.end()
    }
}

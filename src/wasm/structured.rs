//! Reads objects and lists from JavaScript, through serde.
//!
//! `serde_wasm_bindgen` would let the exception of a getter or a `Proxy` pass through the wasm, and
//! takes `undefined` for a value. Here every exception is caught, and a property that is
//! `undefined` or `null` is left out.

use std::cell::Cell;

use js_sys::{Function, JsString, Reflect, Symbol};
use serde::de::value::{Error, MapAccessDeserializer, MapDeserializer};
use serde::de::{
    DeserializeOwned, DeserializeSeed, Error as _, IntoDeserializer, SeqAccess, Visitor,
};
use serde::{Deserializer, forward_to_deserialize_any};
use wasm_bindgen::prelude::*;

use super::convert::MAX_LENGTH;
use super::failure::Failure;

/// What each value counts for, beside its characters, so that an endless list ends.
const VALUE_COST: u32 = 16;
/// An object that holds itself would otherwise overflow the stack.
const MAX_DEPTH: u8 = 32;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = Object)]
    fn keys(object: &JsValue) -> Result<js_sys::Array, JsValue>;
}

/// The argument called `name`, in which no string may be longer than `longest`.
pub(super) fn read<T: DeserializeOwned>(
    js: JsValue,
    name: &str,
    longest: u32,
) -> Result<T, Failure> {
    let reading = Reading { longest, room: MAX_LENGTH.into(), thrown: None.into() };
    T::deserialize(Value { js, depth: 0, reading: &reading }).map_err(|error| {
        Failure::argument(format_args!("{name}: {error}")).with("cause", reading.thrown.take())
    })
}

/// What the values of one argument share.
struct Reading {
    longest: u32,
    room: Cell<u32>,
    thrown: Cell<Option<JsValue>>,
}

struct Value<'a> {
    js: JsValue,
    depth: u8,
    reading: &'a Reading,
}

impl Value<'_> {
    fn caught(&self, thrown: JsValue) -> Error {
        self.reading.thrown.set(Some(thrown));
        Error::custom("reading it threw an exception")
    }

    /// A value that was got from this one. Its size is checked before any of it is copied.
    fn child(&self, got: Result<JsValue, JsValue>) -> Result<Self, Error> {
        let js = got.map_err(|thrown| self.caught(thrown))?;
        let length = js.dyn_ref().map_or(0, JsString::length);
        match self.reading.room.get().checked_sub(length.saturating_add(VALUE_COST)) {
            Some(room) if self.depth < MAX_DEPTH => self.reading.room.set(room),
            _ => return Err(Error::custom("it is too large")),
        }
        Ok(Self { js, depth: self.depth + 1, ..*self })
    }

    fn get(&self, key: impl Into<JsValue>) -> Result<Self, Error> {
        self.child(Reflect::get(&self.js, &key.into()))
    }

    fn call(&self, method: &Self) -> Result<Self, Error> {
        self.child(method.js.unchecked_ref::<Function>().call0(&self.js))
    }

    fn string(&self) -> Result<Option<String>, Error> {
        match self.js.dyn_ref().map(JsString::length) {
            Some(length) if length > self.reading.longest => {
                Err(Error::custom("a string is too long"))
            }
            _ => Ok(self.js.as_string()),
        }
    }

    /// Those of the properties called `names` that are given.
    fn properties<N: AsRef<str>>(
        &self,
        names: impl IntoIterator<Item = N>,
    ) -> Result<Vec<(N, Self)>, Error> {
        let mut given = Vec::new();
        for name in names {
            let value = self.get(name.as_ref())?;
            if !value.js.is_null_or_undefined() {
                given.push((name, value));
            }
        }
        Ok(given)
    }

    fn own_properties(&self) -> Result<Vec<(String, Self)>, Error> {
        let keys = keys(&self.js).map_err(|thrown| self.caught(thrown))?;
        let names = keys
            .iter()
            .filter_map(|key| self.child(Ok(key)).and_then(|key| key.string()).transpose());
        self.properties(names.collect::<Result<Vec<_>, _>>()?)
    }
}

impl<'de> Deserializer<'de> for Value<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.js.is_null_or_undefined() {
            visitor.visit_unit()
        } else if let Some(flag) = self.js.as_bool() {
            visitor.visit_bool(flag)
        } else if let Some(number) = self.js.as_f64() {
            let whole = number as i64;
            if whole as f64 == number {
                visitor.visit_i64(whole)
            } else {
                visitor.visit_f64(number)
            }
        } else if let Some(string) = self.string()? {
            visitor.visit_string(string)
        } else if self.js.is_object() {
            let iterate = self.get(Symbol::iterator())?;
            match iterate.js.is_function() {
                true => visitor.visit_seq(Items(self.call(&iterate)?)),
                false => visitor.visit_map(map(self.own_properties()?)),
            }
        } else {
            Err(Error::custom("a function, symbol or bigint is not expected"))
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        if self.js.is_null_or_undefined() { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    /// Fields may be inherited, and other properties are never touched.
    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        match self.js.is_object() {
            true => visitor.visit_map(map(self.properties(fields.iter().copied())?)),
            false => Err(Error::custom("expected an object")),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        variants: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        if let Some(name) = self.string()? {
            return visitor.visit_enum(name.into_deserializer());
        }
        match self.js.is_object().then(|| self.own_properties()).transpose()? {
            Some(given) if given.len() == 1 => {
                visitor.visit_enum(MapAccessDeserializer::new(map(given)))
            }
            _ => Err(Error::custom(format_args!("expected one of {}", variants.join(", ")))),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        visitor.visit_newtype_struct(self)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct
        seq tuple tuple_struct map identifier ignored_any
    }
}

impl IntoDeserializer<'_> for Value<'_> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

fn map<'de, N>(
    properties: Vec<(N, Value<'_>)>,
) -> MapDeserializer<'de, impl Iterator<Item = (N, Value<'_>)>, Error> {
    MapDeserializer::new(properties.into_iter())
}

/// A JavaScript iterator.
struct Items<'a>(Value<'a>);

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        let step = self.0.call(&self.0.get("next")?)?;
        match step.get("done")?.js.is_truthy() {
            true => Ok(None),
            false => seed.deserialize(step.get("value")?).map(Some),
        }
    }
}

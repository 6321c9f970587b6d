//! Code that was written against a release still compiles. There is nothing to run.
#![allow(dead_code, reason = "compiling a use is the whole test")]
#![allow(clippy::type_complexity, reason = "each signature is written out in full")]

use std::panic::{RefUnwindSafe, UnwindSafe};

/// The traits that the compiler gives a type, and that a new private field may take away.
trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

/// The type implements these traits.
macro_rules! implements {
    ($type:ty: $($bound:path),+) => {
        const _: () = {
            const fn check<T: $($bound +)+>() {}
            check::<$type>()
        };
    };
}

/// The struct has these public fields. If it has no others, a caller may build it from them.
macro_rules! fields {
    ($name:path { $($field:ident: $type:ty),+ }) => {
        const _: fn($name) = |value| { $(let _: $type = value.$field;)+ };
    };
    ($name:path { $($field:ident: $type:ty),+ } and no others) => {
        const _: fn($($type),+) -> $name = |$($field),+| {
            type Struct = $name;
            Struct { $($field),+ }
        };
    };
}

/// The enum has these variants. If it has no others, a caller may match it without a wildcard.
macro_rules! variants {
    ($name:path { $($variant:ident $({ $($field:tt: $type:ty),+ })?),+ }) => {
        const _: fn() = || {
            type Enum = $name;
            fn any<T>() -> T {
                unreachable!()
            }
            $(let _ = Enum::$variant { $($($field: any::<$type>()),+)? };)+
        };
    };
    ($name:path { $($variant:ident),+ } and no others) => {
        variants!($name { $($variant),+ });
        const _: fn($name) = |value| {
            type Enum = $name;
            match value { $(Enum::$variant => ()),+ }
        };
    };
}

#[path = "released/e9726f6/api.rs"]
mod e9726f6;

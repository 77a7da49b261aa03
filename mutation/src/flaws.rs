//! Faults in the parser.

use vtproof_emulator::parser::flaw::{ByteClass, Field, Flaw, Stand, VariantArray};

use crate::mutant::{Kind, Variant};

pub fn variants() -> Vec<Variant<Flaw>> {
    let mut all = Vec::from([8, 16, 32].map(Flaw::Wraps));
    for &stand in Stand::VARIANTS {
        all.extend(ByteClass::VARIANTS.iter().map(|&class| Flaw::Drops(stand, class)));
        all.extend(fields_in(stand).iter().map(|field| Flaw::Keeps(stand, *field)));
        if stand != Stand::Ground {
            all.extend(ByteClass::VARIANTS.iter().map(|&class| Flaw::Aborts(stand, class)));
            all.push(Flaw::Forgets(stand));
        }
    }
    all.into_iter().map(|it| Variant::new(Kind::Parser, format!("{it:?}"), it)).collect()
}

/// The fields that may hold something there. On the ground they are those of the last sequence.
fn fields_in(stand: Stand) -> &'static [Field] {
    use Field::*;
    match stand {
        Stand::Ground => &[Marker, Intermediates, Parameters, Colons, Text],
        Stand::CsiIntermediate | Stand::CsiMalformed => {
            &[Marker, Intermediates, Parameters, Colons]
        }
        Stand::CsiParameter => &[Marker, Parameters, Colons],
        Stand::EscapeIntermediate => &[Intermediates],
        _ => &[],
    }
}

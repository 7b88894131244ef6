//! Deltas between versions.

use irisgl::surface::network::{Delta, Network};

use crate::format::{DELTA, NEW, fixture};
use crate::shapes::{cube, ellipsoid};

#[test]
fn moving_a_vertex_changes_only_its_two_curves_however_the_file_is_reordered() {
    let mut edited = ellipsoid();
    edited.points[200] *= 1.01;
    edited.points.reverse();
    edited.faces.reverse();
    edited.faces.iter_mut().flatten().for_each(|vertex| *vertex = 358 - *vertex);
    for tolerance in [None, Some(0.005)] {
        let [old, new] =
            [&ellipsoid(), &edited].map(|shape| shape.build(|o| o.tolerance = tolerance).0);
        let bytes = Delta::between(&old, &new).to_bytes();
        let delta = Delta::parse(&bytes).unwrap();
        assert_eq!((delta.removed_count(), delta.added_count()), (2, 2));
        assert!(bytes.len() * 7 < new.to_bytes().len());
        assert_eq!(delta.apply(&old).unwrap().to_bytes(), new.to_bytes());
    }
}

#[test]
fn any_network_becomes_any_other() {
    let empty = Network::parse(b"irisgl curves 1\ndecimals 2\nend").unwrap();
    let finer = Network::parse(b"irisgl curves 1\ndecimals 3\nline -0.15 0 0 0 0 0\nend").unwrap();
    let networks = [empty, finer, fixture(), cube().network()];
    for (old, new) in networks.iter().flat_map(|old| networks.iter().map(move |new| (old, new))) {
        let delta = Delta::parse(&Delta::between(old, new).to_bytes()).unwrap();
        assert_eq!(&delta.apply(old).unwrap(), new);
        assert_eq!(delta.added_count() + delta.removed_count() == 0, old == new);
    }
}

#[test]
fn the_wrong_base_is_refused() {
    let refusal = |base: Network| Delta::parse(DELTA).unwrap().apply(&base).unwrap_err().cause;
    let nearly = fixture().to_text().replace("0.01", "0.02");
    assert!(
        refusal(Network::parse(nearly.as_bytes()).unwrap())
            .starts_with("was made from another base")
    );
    assert!(refusal(Network::parse(NEW).unwrap()).starts_with("has already been applied"));
}

#pragma once

#include "support/gltf_sample.h"

namespace facetry::test {

/// Nodes 0 to 4 are Tip, Cape, Hips, Shield and Stand. Cape is the square, skinned to Hips and its child Tip, which
/// holds its top edge; a morph target lifts one corner along Z. Shield is another square under Tip, with a material
/// and an image of its own. The clip Slide moves Tip from x = 0 to 4 in two seconds, and Spin turns Shield.
/// It names the images cape.png and shield.png. `members` replace those of the root.
QByteArray riggedSample(const QByteArray& members = {});

} // namespace facetry::test

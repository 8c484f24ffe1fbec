#include "render/offscreen.h"

namespace facetry {

OffscreenContext::OffscreenContext() {
    m_context.setFormat(requiredFormat());
    if (m_context.create()) {
        m_surface.setFormat(m_context.format());
        m_surface.create();
        m_context.makeCurrent(&m_surface);
    }
    currentGl();
}

} // namespace facetry

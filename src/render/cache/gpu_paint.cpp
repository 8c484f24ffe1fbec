#include "render/gpu_paint.h"

namespace facetry {

size_t GpuAmounts::update(const AmountPages& amounts, size_t count) {
    static const AmountPages::Page unpainted;
    constexpr size_t PageBytes = sizeof(unpainted.values);
    const auto pages = static_cast<Index>(count / AmountPages::PageSize + 1);
    m_gl.glBindBuffer(GL_TEXTURE_BUFFER, m_buffer.id());
    const bool anew = std::exchange(m_room, pages) != pages;
    if (anew) {
        m_gl.glBufferData(GL_TEXTURE_BUFFER, static_cast<GLsizeiptr>(pages * PageBytes), nullptr, GL_DYNAMIC_DRAW);
        m_gl.glBindTexture(GL_TEXTURE_BUFFER, m_texture.id());
        m_gl.glTexBuffer(GL_TEXTURE_BUFFER, GL_RG32F, m_buffer.id());
    }
    size_t sent = 0;
    for (Index number = 0; number < pages; ++number) {
        if (const AmountPages::Page* const page = amounts.page(number); anew || page != m_sent.page(number)) {
            m_gl.glBufferSubData(GL_TEXTURE_BUFFER, static_cast<GLintptr>(number * PageBytes), PageBytes,
                                 (page != nullptr ? *page : unpainted).values.data());
            sent += PageBytes;
        }
    }
    m_sent = amounts;
    return sent;
}

void GpuAmounts::bind(int unit) const {
    m_gl.glActiveTexture(GL_TEXTURE0 + unit);
    m_gl.glBindTexture(GL_TEXTURE_BUFFER, m_texture.id());
}

} // namespace facetry

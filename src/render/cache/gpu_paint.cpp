#include "render/cache/gpu_paint.h"

#include "base/errors.h"

namespace facetry {

template <typename T> size_t GpuPaintPages<T>::update(const PaintPages<T>& values, size_t count) {
    static const std::array<T, PaintPageSize> unpainted{};
    constexpr size_t PageBytes = sizeof(unpainted);
    const auto pages = static_cast<Index>(count / PaintPageSize + 1);
    m_gl.glBindBuffer(GL_TEXTURE_BUFFER, m_buffer.id());
    const bool anew = std::exchange(m_room, pages) != pages;
    if (anew) {
        constexpr size_t TexelBytes = std::min(sizeof(T), sizeof(glm::vec4));
        if (pages * PageBytes / TexelBytes > static_cast<size_t>(limitOf(m_gl, GL_MAX_TEXTURE_BUFFER_SIZE))) {
            m_room = 0;
            throw Error(Text::tr("The graphics card cannot hold the paint of so large a mesh."));
        }
        m_gl.glBufferData(GL_TEXTURE_BUFFER, static_cast<GLsizeiptr>(pages * PageBytes), nullptr, GL_DYNAMIC_DRAW);
        m_gl.glBindTexture(GL_TEXTURE_BUFFER, m_texture.id());
        m_gl.glTexBuffer(GL_TEXTURE_BUFFER, sizeof(T) == sizeof(glm::vec2) ? GL_RG32F : GL_RGBA32F, m_buffer.id());
    }
    size_t sent = 0;
    for (Index number = 0; number < pages; ++number) {
        if (const auto* const page = values.page(number); anew || page != m_sent.page(number)) {
            m_gl.glBufferSubData(GL_TEXTURE_BUFFER, static_cast<GLintptr>(number * PageBytes), PageBytes,
                                 (page != nullptr ? page->values : unpainted).data());
            sent += PageBytes;
        }
    }
    m_sent = values;
    return sent;
}

template <typename T> void GpuPaintPages<T>::bind(int unit, const PaintPages<T>& values, size_t count) {
    m_gl.glActiveTexture(GL_TEXTURE0 + unit);
    update(values, count);
    m_gl.glBindTexture(GL_TEXTURE_BUFFER, m_texture.id());
}

template class GpuPaintPages<PaintWeights>;
template class GpuPaintPages<Aim>;
template class GpuPaintPages<CornerColor>;

} // namespace facetry

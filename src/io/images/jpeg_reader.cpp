#include "io/images/jpeg_reader.h"

#include "base/parallel.h"

#include <cmath>
#include <csetjmp>
#include <cstdio>

#include <jpeglib.h>

namespace facetry {
namespace {

/// libjpeg reports a failure only by a jump.
// NOLINTBEGIN(cert-err52-cpp)
class JpegFile {
public:
    explicit JpegFile(const QByteArray& bytes) {
        m_info.err = jpeg_std_error(&m_errors);
        m_info.client_data = this;
        m_errors.output_message = [](j_common_ptr /*info*/) {};
        m_errors.error_exit = [](j_common_ptr info) {
            std::longjmp(static_cast<JpegFile*>(info->client_data)->m_failure, 1);
        };
        m_isOpen = attempt([&] {
            jpeg_create_decompress(&m_info);
            jpeg_mem_src(&m_info, reinterpret_cast<const uchar*>(bytes.constData()),
                         static_cast<unsigned long>(bytes.size()));
            jpeg_read_header(&m_info, TRUE);
            m_info.out_color_space = JCS_EXT_RGBA;
        });
    }
    ~JpegFile() { jpeg_destroy_decompress(&m_info); }
    Q_DISABLE_COPY_MOVE(JpegFile)

    /// Empty if it cannot be read.
    QSize size() const {
        return m_isOpen ? QSize(static_cast<int>(m_info.image_width), static_cast<int>(m_info.image_height)) : QSize();
    }
    /// Such a file is decoded whole before it gives its first row.
    bool hasSeveralScans() { return jpeg_has_multiple_scans(&m_info) != FALSE; }

    bool readRows(size_t begin, size_t end, uchar* image) {
        return m_isOpen && attempt([&] {
                   jpeg_start_decompress(&m_info);
                   jpeg_skip_scanlines(&m_info, static_cast<JDIMENSION>(begin));
                   for (size_t y = begin; y < end; ++y) {
                       JSAMPROW row = image + y * m_info.output_width * 4;
                       jpeg_read_scanlines(&m_info, &row, 1);
                   }
               });
    }

private:
    /// `work` must hold nothing that has a destructor.
    template <typename Work> bool attempt(const Work& work) {
        if (setjmp(m_failure) != 0) {
            return false;
        }
        work();
        return m_errors.num_warnings == 0;
    }

    jpeg_decompress_struct m_info{};
    jpeg_error_mgr m_errors{};
    std::jmp_buf m_failure{};
    bool m_isOpen = false;
};
// NOLINTEND(cert-err52-cpp)

/// A band must still parse all that lies above it, which takes about half as long as decoding that. The lower ones are
/// therefore thinner, so that all end together.
size_t firstRowOf(size_t band, size_t bands, size_t rows) {
    constexpr double Thinning = 0.55;
    const auto upTo = [](size_t count) { return 1 - std::pow(Thinning, static_cast<double>(count)); };
    return band == bands ? rows : static_cast<size_t>(static_cast<double>(rows) * upTo(band) / upTo(bands));
}

} // namespace

QImage readJpeg(const QByteArray& bytes) {
    JpegFile header(bytes);
    QImage image(header.size(), QImage::Format_RGBA8888);
    if (image.isNull()) {
        return {};
    }
    constexpr size_t BandPixels = size_t{4} << 20U;
    constexpr size_t MostBands = 4;
    const auto rows = static_cast<size_t>(image.height());
    const size_t worthwhile = threadsFor(rows * static_cast<size_t>(image.width()), BandPixels);
    const size_t bands = header.hasSeveralScans() ? 1 : std::min(worthwhile, MostBands);
    uchar* const bits = image.bits();
    std::atomic<bool> whole = true;
    runTasks(bands, [&](size_t band) {
        if (!JpegFile(bytes).readRows(firstRowOf(band, bands, rows), firstRowOf(band + 1, bands, rows), bits)) {
            whole = false;
        }
    });
    return whole ? image : QImage();
}

} // namespace facetry

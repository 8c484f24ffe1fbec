#include "io/formats/collada/collada_clips.h"

#include "io/formats/collada/collada_curve.h"
#include "io/import/rigs/curve_builder.h"

#include <QRegularExpression>
#include <QSet>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace facetry {
namespace {

constexpr auto HiddenAnimations = "unread_animations";
constexpr auto HiddenClips = "unread_animation_clips";

/// A clip, as the file describes it.
struct ColladaTake {
    QString name;
    std::vector<pugi::xml_node> channels;
    double start = 0;
    std::optional<double> end;
};

/// A curve, and the first of the numbers that it drives in an element.
struct ColladaTrack {
    ColladaCurve curve;
    pugi::xml_node element; ///< Null for the weights of a morph.
    size_t first = 0;
};

std::vector<pugi::xml_node> channelsUnder(pugi::xml_node animation) {
    std::vector<pugi::xml_node> channels;
    animation.find_node([&](pugi::xml_node element) {
        if (element.name() == std::string_view("channel")) {
            channels.push_back(element);
        }
        return false;
    });
    return channels;
}

QString titleOfElement(pugi::xml_node element) {
    return colladaAttribute(element, element.attribute("name").empty() ? "id" : "name");
}

/// Without clips, all animations play together, unless one drives what an earlier one does.
std::vector<ColladaTake> takesOfAnimations(const ColladaDocument& document) {
    std::vector<ColladaTake> takes;
    QSet<QString> driven;
    for (const pugi::xml_node animation : document.itemsOf(HiddenAnimations, "animation")) {
        const std::vector<pugi::xml_node> channels = channelsUnder(animation);
        QSet<QString> own;
        std::ranges::for_each(channels, [&](pugi::xml_node channel) { own << colladaAttribute(channel, "target"); });
        if (takes.empty() || driven.intersects(own)) {
            takes.push_back({titleOfElement(animation)});
            driven.clear();
        } else {
            takes.back().name = "Animation";
        }
        driven += own;
        takes.back().channels.insert(takes.back().channels.end(), channels.begin(), channels.end());
    }
    return takes;
}

std::vector<ColladaTake> takesOfClips(const ColladaDocument& document) {
    std::vector<ColladaTake> takes;
    for (const pugi::xml_node clip : document.itemsOf(HiddenClips, "animation_clip")) {
        ColladaTake& take = takes.emplace_back(ColladaTake{titleOfElement(clip)});
        const double start = clip.attribute("start").as_double();
        const double end = clip.attribute("end").as_double();
        take.start = std::isfinite(start) ? start : 0;
        take.end = std::isfinite(end) && end > take.start ? std::optional(end) : std::nullopt;
        for (const pugi::xml_node instance : clip.children("instance_animation")) {
            std::ranges::copy(channelsUnder(document.follow(instance, "url")), std::back_inserter(take.channels));
        }
    }
    return takes;
}

/// From ".X", ".ANGLE", "(2)" or, for a column and a row of a matrix, "(3)(0)".
size_t placeOfMember(const QRegularExpressionMatch& target) {
    if (const QString member = target.captured("member"); !member.isEmpty()) {
        return static_cast<size_t>(
            std::max<qsizetype>(QStringList{"X", "Y", "Z", "ANGLE"}.indexOf(member.toUpper()), 0));
    }
    return target.captured("first").toUInt() + size_t{4} * target.captured("second").toUInt();
}

/// Identity for an element that is no transform.
glm::dmat4 matrixOfStep(std::string_view kind, std::span<const double> numbers) {
    const auto vectorAt = [&](size_t first) { return glm::make_vec3(&numbers[first]); };
    if (kind == "matrix" && numbers.size() >= 16) {
        return glm::dmat4x3(glm::transpose(glm::make_mat4(numbers.data())));
    }
    if (kind == "lookat" && numbers.size() >= 9) {
        return glm::inverse(glm::lookAt(vectorAt(0), vectorAt(3), vectorAt(6)));
    }
    if (kind == "rotate" && numbers.size() >= 4 && vectorAt(0) != glm::dvec3(0)) {
        return glm::rotate(glm::dmat4(1), glm::radians(numbers[3]), vectorAt(0));
    }
    if ((kind == "translate" || kind == "scale") && numbers.size() >= 3) {
        return kind == "scale" ? glm::scale(glm::dmat4(1), vectorAt(0)) : translation(vectorAt(0));
    }
    return glm::identity<glm::dmat4>();
}

class ColladaClipReader {
public:
    ColladaClipReader(const ColladaDocument& document, const ColladaTargets& targets, const ColladaTake& take,
                      Scene& scene)
        : m_document(document), m_targets(targets), m_take(take), m_scene(scene), m_clip{take.name} {}

    Clip read(QStringList& skipped) {
        std::map<QString, std::vector<ColladaTrack>> tracks;
        for (const pugi::xml_node channel : m_take.channels) {
            static const QRegularExpression parts(
                R"(^(?<id>[^/(]*)(/(.*/)?(?<sid>[^/(]*?))?(\.(?<member>(?i)X|Y|Z|ANGLE)|\((?<first>\d+)\)(\((?<second>\d+)\))?)?$)");
            const QRegularExpressionMatch target = parts.match(colladaAttribute(channel, "target"));
            const QString id = target.captured("id");
            const pugi::xml_node owner = m_document.find(id);
            const pugi::xml_node element = owner.find_child_by_attribute("sid", qUtf8Printable(target.captured("sid")));
            ColladaTrack track{{m_document, m_document.follow(channel, "source")}, element, placeOfMember(target)};
            if (m_targets.contains(id) && !track.curve.empty() && (!element.empty() || isWeights(owner))) {
                tracks[id].push_back(std::move(track));
            } else {
                skipped << colladaAttribute(channel, "target");
            }
        }
        for (const auto& [id, own] : tracks) {
            for (const Index node : m_targets.values(id)) {
                isWeights(m_document.find(id)) ? addWeights(node, own) : addMotion(node, m_document.find(id), own);
            }
        }
        return m_clip;
    }

private:
    static bool isWeights(pugi::xml_node owner) { return owner.name() == std::string_view("source"); }

    static Interpolation interpolationOf(std::span<const ColladaTrack> tracks) {
        const bool steps = std::ranges::all_of(tracks, &ColladaCurve::onlySteps, &ColladaTrack::curve);
        return steps ? Interpolation::Step : Interpolation::Linear;
    }

    std::set<double> timesOf(std::span<const ColladaTrack> tracks) const {
        std::set<double> times;
        for (const ColladaTrack& track : tracks) {
            times.insert(track.curve.times().begin(), track.curve.times().end());
            if (interpolationOf(tracks) == Interpolation::Linear) {
                track.curve.addLinearTimes(times, track.element.name() == std::string_view("rotate"));
            }
        }
        if (m_take.end) {
            std::erase_if(times, [this](double time) { return time < m_take.start || time > m_take.end; });
            times.insert({m_take.start, *m_take.end});
        }
        return times;
    }

    static void drive(std::span<double> numbers, const ColladaTrack& track, double time) {
        track.curve.evaluate(time, numbers.subspan(std::min(track.first, numbers.size())));
    }

    void addWeights(Index node, std::span<const ColladaTrack> tracks) {
        std::vector<double> weights = m_scene.morphWeightsAt(m_scene.nodes[node]);
        CurveBuilder curve(1, interpolationOf(tracks));
        for (const double time : timesOf(tracks)) {
            std::ranges::for_each(tracks, [&](const ColladaTrack& track) { drive(weights, track, time); });
            curve.add(time - m_take.start, std::vector<float>(weights.begin(), weights.end()));
        }
        curve.addTo(m_clip, node, Animated::MorphWeights);
    }

    void addMotion(Index node, pugi::xml_node owner, std::span<const ColladaTrack> tracks) {
        std::vector<std::pair<pugi::xml_node, std::vector<double>>> steps;
        for (const pugi::xml_node step : owner.children()) {
            steps.emplace_back(step, colladaNumbers(step));
        }
        MotionBuilder motion(interpolationOf(tracks));
        for (const double time : timesOf(tracks)) {
            glm::dmat4 matrix(1);
            for (auto& [step, numbers] : steps) {
                for (const ColladaTrack& track : tracks) {
                    drive(track.element == step ? numbers : std::span<double>(), track, time);
                }
                matrix *= matrixOfStep(step.name(), numbers);
            }
            motion.add(time - m_take.start, Trs::of(matrix));
        }
        motion.addTo(m_clip, node);
        // glTF animates only a node that has no matrix.
        m_scene.nodes[node].transform = m_scene.nodes[node].transform.trs();
    }

    const ColladaDocument& m_document;
    const ColladaTargets& m_targets;
    const ColladaTake& m_take;
    Scene& m_scene;
    Clip m_clip;
};

} // namespace

void hideColladaAnimations(ColladaDocument& document) {
    for (pugi::xml_node library : document.root().children()) {
        if (library.name() == std::string_view("library_animations")) {
            library.set_name(HiddenAnimations);
        } else if (library.name() == std::string_view("library_animation_clips")) {
            library.set_name(HiddenClips);
        }
    }
}

void addColladaClips(const ColladaDocument& document, const ColladaTargets& targets, Imported& imported) {
    constexpr qsizetype Enough = 8;
    const std::vector<ColladaTake> named = takesOfClips(document);
    QStringList skipped;
    for (const ColladaTake& take : named.empty() ? takesOfAnimations(document) : named) {
        if (Clip clip = ColladaClipReader(document, targets, take, imported.scene).read(skipped);
            !clip.channels.isEmpty()) {
            imported.scene.clips.push_back(std::move(clip));
        }
    }
    skipped.removeDuplicates();
    if (!skipped.isEmpty()) {
        imported.warnings << warningOfUnevaluated(skipped.mid(0, Enough).join(", "));
    }
}

} // namespace facetry

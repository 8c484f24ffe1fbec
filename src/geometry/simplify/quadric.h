#pragma once

#include <glm/glm.hpp>

namespace facetry {

/// A sum of squared distances, as a function of a position p: p.Ap + 2 b.p + c.
struct Quadric {
    glm::dmat3 a{0};
    glm::dvec3 b{0};
    double c = 0;

    /// Adds `weight` times the square of gradient.p + offset.
    void addSquare(const glm::dvec3& gradient, double offset, double weight) {
        a += glm::outerProduct(gradient * weight, gradient);
        b += gradient * (offset * weight);
        c += offset * offset * weight;
    }

    void addPoint(const glm::dvec3& point, double weight) {
        a += glm::dmat3(weight);
        b -= point * weight;
        c += glm::dot(point, point) * weight;
    }

    /// `direction` has unit length.
    void addLine(const glm::dvec3& point, const glm::dvec3& direction, double weight) {
        addPoint(point, weight);
        addSquare(direction, -glm::dot(direction, point), -weight);
    }

    void add(const Quadric& other, double weight = 1) {
        a += other.a * weight;
        b += other.b * weight;
        c += other.c * weight;
    }

    double at(const glm::dvec3& position) const { return glm::dot(position, a * position + 2.0 * b) + c; }

    /// Where it is least, or with `onPlane` least for x = 0. `fallback` if there is no such one place.
    glm::dvec3 minimum(bool onPlane, const glm::dvec3& fallback) const {
        glm::dmat3 matrix = a;
        glm::dvec3 right = -b;
        if (onPlane) {
            matrix[0] = {1, 0, 0};
            matrix[1].x = 0;
            matrix[2].x = 0;
            right.x = 0;
        }
        const glm::dvec3 place = glm::determinant(matrix) > 0 ? glm::inverse(matrix) * right : fallback;
        return std::isfinite(place.x + place.y + place.z) ? place : fallback;
    }
};

} // namespace facetry

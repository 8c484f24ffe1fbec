#pragma once

#ifdef FACETRY_EMBREE_4
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

/// Where Embree 3, which Debian 12 has, differs from Embree 4.
namespace facetry::embree {

#ifdef FACETRY_EMBREE_4

using Context = RTCRayQueryContext;
constexpr RTCSceneFlags FilteredScene = RTC_SCENE_FLAG_FILTER_FUNCTION_IN_ARGUMENTS;

template <typename Arguments> void setFilter(Arguments& arguments, Context& context, RTCFilterFunctionN filter) {
    rtcInitRayQueryContext(&context);
    arguments.context = &context;
    arguments.filter = filter;
    arguments.flags = RTC_RAY_QUERY_FLAG_INVOKE_ARGUMENT_FILTER;
}

inline void occlude(RTCScene scene, Context& context, RTCFilterFunctionN filter, RTCRay& ray) {
    RTCOccludedArguments arguments;
    rtcInitOccludedArguments(&arguments);
    setFilter(arguments, context, filter);
    rtcOccluded1(scene, &ray, &arguments);
}

inline void intersect(RTCScene scene, Context& context, RTCFilterFunctionN filter, RTCRayHit& found) {
    RTCIntersectArguments arguments;
    rtcInitIntersectArguments(&arguments);
    setFilter(arguments, context, filter);
    rtcIntersect1(scene, &found, &arguments);
}

#else

using Context = RTCIntersectContext;
constexpr RTCSceneFlags FilteredScene = RTC_SCENE_FLAG_CONTEXT_FILTER_FUNCTION;

inline void occlude(RTCScene scene, Context& context, RTCFilterFunctionN filter, RTCRay& ray) {
    rtcInitIntersectContext(&context);
    context.filter = filter;
    rtcOccluded1(scene, &context, &ray);
}

inline void intersect(RTCScene scene, Context& context, RTCFilterFunctionN filter, RTCRayHit& found) {
    rtcInitIntersectContext(&context);
    context.filter = filter;
    rtcIntersect1(scene, &context, &found);
}

#endif

} // namespace facetry::embree

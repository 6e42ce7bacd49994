import { t } from '../../language/t';
import type { Course } from '../../level/course';

const course = (title: string, ...items: string[]): Course => ({ title, syllabus: items.join(';'), tours: [] });

/** By the name that `?course=` takes. */
export const SHIPPED: Record<string, Course> = {
  classic: course(
    t('The classic course'),
    'ninja;ninja.exhibit:chrome,floor,mirrors;ninja.mapping:cube,sphere,latlong;ninja.mirror:stencil,texture,cubemap,none',
    'diamond;diamond.mapping:cube,sphere',
    'pool;pool.reflection:planar,cubemap,none;pool.refraction:snell,approximate,none',
    'jet;jet.exhibit:circuit,close,edge,above;jet.shadow:projected,cached,soft,none',
    'workshop;workshop.exhibit:bricks,statue;workshop.bump:normal,height,offset,baked,geometry,none',
  ),
  games: course(
    t('Techniques of today’s games'),
    'ninja;ninja.exhibit:chrome,floor,kata;ninja.mapping:cube,box,distance;ninja.mirror:stencil,texture,screen,cubemap',
    'pool',
    'jet;jet.exhibit:hangar;jet.shadow:projected,map,none',
    'workshop;workshop.exhibit:bricks,statue,corridor;workshop.bump:normal,parallax,geometry,none',
    'cornell;cornell.exhibit:box;cornell.illumination:direct,radiosity,whitted,path',
  ),
};

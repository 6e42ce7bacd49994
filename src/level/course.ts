/** What a lecturer gives a class. docs/teaching.md has the syllabus's grammar. */
export interface Course {
  title: string;
  /** Such as `jet.shadow:projected,none;pool`. */
  syllabus: string;
  tours: { title: string; steps: { link: string; caption: string; question?: string }[] }[];
}

/** The id under which one of a course's own tours is played. */
export const courseTourId = (index: number): string => `course-${index + 1}`;

export const COURSE_FORMAT = 'lustro-course';
